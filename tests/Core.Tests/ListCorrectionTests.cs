using static Simulation.Moves;

namespace Core.Tests;

/// <summary>Corrections to a list that both have confirmed.</summary>
public class ListCorrectionTests
{
    private static readonly ItemDraft Dearer = Sheets.House[0] with { Value = 440_000, Reserve = true };

    [Theory]
    [InlineData(null, 10_000)]
    [InlineData(215_000, 0)]
    public void A_corrected_value_changes_the_price_only_if_it_set_the_price(int? secondBid, int more)
    {
        var table = KindsOfLineTests.Marriage(secondBid).Sign(Second);
        var before = table.View().Outcome.Owed.Amount;

        var shown = table.Do(Second, Edit(1, Dearer)).View().IfTaken.Owed;
        Assert.Equal(420_000, table.View().Items[1].Value);
        var view = table.Take(First).View();

        Assert.Equal(
            (before + more, shown, null), (view.Outcome.Owed.Amount, view.Outcome.Owed, view.Parties.Second.Signature));
    }

    [Fact]
    public void A_forgotten_loan_comes_off_the_price_and_play_goes_on_where_it_was()
    {
        var table = Sheets.Open([.. Sheets.House, .. Sheets.Contents, new("Hypothek", -30_000) { Money = true }])
            .Agree(WayOut.PaymentForItems)
            .Bid(First, 200_000)
            .Bid(Second, 190_000)
            .PlayUntil(t => t.View().Proposal is not null);
        var proposal = table.View().Proposal;

        var view = table.Agreed(First, Edit(9, new("Hypothek", -30_000, PartOf: 1))).View();

        Assert.Equal((new Payment(First, 97_500 - 15_000), proposal), (view.SoFar.Owed, view.Proposal));
        Assert.Equal(OutcomeKind.Adjusted, table.Settle().View().Outcome.Kind);
    }

    [Fact]
    public void A_sealed_bid_is_asked_for_again_after_a_correction()
    {
        var table = Sheets.Open([Dearer, Sheets.House[1]]).Agree(WayOut.PaymentForItems).Bid(First, 250_000);

        table.Agreed(Second, Edit(1, Dearer with { Value = 500_000 }));

        Assert.Equal((MoveKind.BidItems, null), (table.Prompt(First).Kind, table.View(First).Own.ItemBids));
    }

    [Fact]
    public void Answers_about_a_thing_do_not_outlast_a_loan_that_is_found_on_it()
    {
        var table = Sheets.Open(Sheets.Contents).PlayUntil(t => t.View().Proposal is not null);

        table.Agreed(First, new Move { Kind = MoveKind.SuggestItem, Draft = new("Loan", -900, PartOf: 1) });

        Assert.All(Parties.Both, party => Assert.Empty(table.View(party).Own.Answers));
        Assert.NotNull(table.View(First).Own.Rating);
    }

    [Fact]
    public void A_correction_cannot_take_a_thing_from_its_holder()
    {
        var awarded = Sheets.House[0] with { AwardedTo = Second };

        Assert.Equal(RefusalCode.AlreadyHeld, KindsOfLineTests.Marriage().Try(Second, Edit(1, awarded)).Code);
    }

    private static Move Edit(int item, ItemDraft draft) =>
        new() { Kind = MoveKind.SuggestEdit, Item = item, Draft = draft };
}
