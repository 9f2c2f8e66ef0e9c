using static Simulation.Moves;

namespace Core.Tests;

public class ReserveTests
{
    private static readonly ItemDraft[] House = [Sheets.House[0] with { Reserve = true }, Sheets.House[1]];

    [Theory]
    [InlineData(40_001, 40_000, null)]
    [InlineData(null, null, null)]
    [InlineData(400_000, 190_000, 95_000)]
    [InlineData(250_000, 0, 95_000)]
    [InlineData(250_000, null, 95_000)]
    [InlineData(250_000, 210_000, 105_000)]
    public void The_higher_bidder_pays_the_others_bid_and_never_less_than_the_reserve(int? ada, int? ben, int? owed)
    {
        var outcome = AtTheBids().Bid(First, ada).Bid(Second, ben).View().Outcome;

        Assert.Equal(
            owed is null ? (Bundle.Empty, Bundle.Of(1), 0) : (Bundle.Of(1), null, owed.Value),
            (outcome.Bundles.First, outcome.Sold, outcome.AllOwed().Signed()));
    }

    [Fact]
    public void Nobody_else_can_tell_the_winning_bid_or_why_someone_did_not_bid()
    {
        string Seen(Party hidden, decimal? ada, decimal? ben) =>
            AtTheBids().Bid(First, ada).Bid(Second, ben).SeenByOthersThan(hidden);

        Assert.Equal(Seen(First, 210_001, 210_000), Seen(First, 999_999, 210_000));
        Assert.Single(
            new decimal?[] { null, 5, 189_999, 190_000 }.Select(ben => Seen(Second, 250_000, ben)).Distinct());
    }

    [Fact]
    public void The_pages_default_gives_a_reserve_to_a_thing_with_a_loan_or_one_that_outweighs_the_rest_unless_it_says_no()
    {
        ItemDraft[] items =
        [
            new("House", 420_000), new("Car", 9000), new("Car loan", -2000, PartOf: 2), new("Piano", 900),
            new("Van", 8000) { Reserve = false }, new("Van loan", -1000, PartOf: 5),
        ];

        Assert.Equal(
            Bundle.Of(1, 2), Sheets.Open(items, request => request with { Reserves = true }).View().Items.Reserved);
        Assert.Empty(Sheets.Open(items).View().Items.Reserved);
    }

    [Fact]
    public void Only_both_can_do_without_a_reserve()
    {
        var table = Sheets.Open([.. House, .. Sheets.Contents], request => request with { FirstPass = true })
            .Tick(Bundle.Of(1, 3, 4, 5), Bundle.Of(6, 7, 8));
        Assert.Equal(Bundle.Of(1), table.View().Pile);

        Assert.Empty(table.Agree(WayOut.Continue).View().Items.Reserved);
    }

    [Fact]
    public void A_pet_is_not_swept_into_the_bids_on_the_house()
    {
        var table = Sheets.Open([.. House, new("Dog"), new("Car", 9000)]);

        Assert.Equal(
            (Bundle.Of(1, 4), Bundle.Of(1, 4)),
            (table.View().Bids.ToBeBidOn, table.Agree(WayOut.PaymentForItems).Prompt(First).Items));
    }

    [Fact]
    public void A_thing_with_no_value_is_not_sold_over_a_bid_and_is_settled_once_both_name_its_holder_or_its_value()
    {
        static Table Unsettled() => Sheets.Open([.. Sheets.House, new("Dog"), new("Car", 9000)])
            .Agree(WayOut.PaymentForItems).Bid(First, 190_000, 20_000, 9000).Bid(Second, 180_000, null, 9500);
        static Move Dog(ItemDraft draft) => new() { Kind = MoveKind.SuggestEdit, Item = 3, Draft = draft };

        Assert.Equal((null, Bundle.Of(3)), (Unsettled().View().Outcome.Sold, Unsettled().View().Outcome.Unsettled));
        var kept = Unsettled().Agreed(Second, Dog(new("Dog") { AwardedTo = First })).View().Outcome;
        Assert.Equal((Bundle.Of(1, 3), null), (kept.Bundles.First, kept.Unsettled));
        Assert.Equal(Bundle.Of(3), Unsettled().Agreed(Second, Dog(new("Dog", 500))).View().Pile);
    }

    private static Table AtTheBids() => Sheets.Open(House).Agree(WayOut.PaymentForItems);
}
