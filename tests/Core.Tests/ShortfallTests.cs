using static Simulation.Moves;

namespace Core.Tests;

public class ShortfallTests
{
    private static readonly ItemDraft[] Underwater =
        [new("Car", 12_000), new("Car loan", -20_000, PartOf: 1), .. Enumerable.Repeat(new ItemDraft("Thing", 8000), 5)];

    [Fact]
    public void A_thing_that_owes_more_than_it_is_worth_is_bid_on_before_any_question_and_counts_once()
    {
        var table = Sheets.Open(Underwater);
        Assert.Equal([WayOut.PaymentForItems, WayOut.SetAside, WayOut.End], table.View().WaysOut.Options);

        decimal?[] listed = [-8000, 8000, 8000, 8000, 8000, 8000];
        var view = table.Agree(WayOut.PaymentForItems).Bid(First, listed).Bid(Second, listed).View();

        Assert.Equal(new ByParty<decimal>(16_000, 16_000), view.Sheet.Net);
    }

    [Fact]
    public void Where_bids_on_items_are_not_on_offer_it_counts_as_nothing_and_the_shortfall_is_shared()
    {
        var view =
            Sheets.Open(Underwater[..^1], request => request with { Questions = Questions.Whole }).Settle().View();

        Assert.Equal(new ByParty<decimal>(12_000, 12_000), view.Sheet.Net);
    }

    [Fact]
    public void Neither_a_first_pass_nor_a_late_item_nor_a_reissue_gets_it_past_the_bids()
    {
        var table = Sheets.Open(Underwater, request => request with { FirstPass = true })
            .Tick(Bundle.Of(3, 4, 5), Bundle.Of(5, 6, 7));
        Assert.Equal(1, table.View().Blocker);

        table.Agreed(First, new Move { Kind = MoveKind.SuggestItem, Draft = new("Lamp", 10) }).Reissue(Second);

        Assert.Equal((Phase.Stalled, 1), (table.View().Phase, table.View().Blocker));
    }

    [Fact]
    public void The_most_that_a_bid_could_cost_allows_for_the_other_party_getting_the_shortfall()
    {
        var table = Sheets.Open([new("Flat", 200_000), new("Mortgage", -260_000, PartOf: 1), new("Piano", 900)], request => request with { Questions = Questions.Whole })
            .PlayUntil(t => t.State.Phase == Phase.Bids);

        Assert.Equal((0, 30_000), MostOwed.After(new Bid(0, 0), First, table.State.Facts).By(First));
    }

    [Fact]
    public void An_agreed_sum_is_all_that_is_owed()
    {
        var table = Sheets.Open(Underwater[..^1], request => request with { Questions = Questions.Whole }).Settle();

        table.Change(First, table.View().Outcome.Bundles.First, new(First, 100));

        Assert.Equal(new Payment(First, 100), table.View().Outcome.AllOwed());
    }
}
