using NegotiationApp.Documents.Agreements;

namespace Web.Tests.Documents;

/// <summary>Nothing on the list drops out of the terms or the totals.</summary>
public class LooseEndTests
{
    private static readonly ItemDraft[] Flat =
        [new("Flat", 200_000), new("Mortgage", -150_000, PartOf: 1), .. Sheets.Contents[..2]];

    [Fact]
    public void A_mortgaged_flat_that_nobody_ticks_is_named_as_not_settled_and_counted()
    {
        var view = Sheets.Open(Flat, request => request with { FirstPass = true })
            .Tick(Bundle.Of(3, 4), Bundle.Of(3, 4))
            .Settle()
            .View();

        Assert.Equal(Bundle.Of(1), view.Outcome.Unsettled);
        Assert.Matches(@"NOT SETTLED.*Flat \(with Mortgage\)", Csv(view));
        Assert.Equal(
            [(OutsideRow.NotSettled, 200_000), (OutsideRow.DebtsNotSettled, -150_000)],
            view.Sheet.Outside);
    }

    [Fact]
    public void A_disputed_line_is_named_with_both_positions_and_a_refused_one_changes_nothing_that_was_signed()
    {
        var table = new Table(new NewSession { Parties = ["Ada", "Ben"], Items = Flat })
            .Do(Party.Second, Moves.Dispute(1, new() { Value = 260_000 }));
        table.Players = Sheets.Open(Flat).Players;
        Table Refuse(string name) =>
            table.Do(Party.Second, new() { Kind = MoveKind.SuggestItem, Draft = new(name, 900) })
                .Take(Party.First, agree: false);

        table.Confirm().Settle();
        var signed = Drafting.Of(Refuse("Watch").Sign(Party.First).View()).Value.Terms;
        var later = Drafting.Of(Refuse("Ring").View()).Value;

        Assert.Contains(
            "Flat. Ben says that it is worth $260,000: “I have the receipt” The list said that it is worth $200,000.",
            signed.Select(term => term.Text));
        Assert.DoesNotContain(signed, term => term.Text.Contains("Watch", StringComparison.Ordinal));
        Assert.Equal(signed, later.Terms);
        Assert.Collection(
            later.Signing.Notes,
            note => Assert.StartsWith("Watch ($900). Ben says that it belongs", note.Text),
            note => Assert.StartsWith("Ring", note.Text));
    }

    [Fact]
    public void So_is_one_that_is_set_aside()
    {
        var view = Sheets.Open(Flat).Agree(WayOut.SetAside).Settle().View();

        Assert.Matches(@"NOT SETTLED.*Flat \(with Mortgage\)", Csv(view));
    }

    [Fact]
    public void The_loan_on_a_gift_is_not_settled_and_the_loan_on_ones_own_thing_is_ones_own()
    {
        ItemDraft[] cars =
        [
            new("Old car", 3000, Place: Place.GiveAway), new("Old loan", -1000, PartOf: 1),
            new("Van", 9000, Place: Place.BelongsToSecond), new("Van loan", -4000, PartOf: 3),
        ];

        var csv = Csv(Sheets.Open([.. cars, .. Sheets.Contents]).Settle().View());

        Assert.Matches("NOT SETTLED.*Old loan", csv);
        Assert.Contains("Ben alone pays Van loan.", csv);
    }

    [Fact]
    public void A_pension_that_is_left_out_is_not_called_a_debt()
    {
        var csv = Csv(Sheets.Open([new("Pension", 80_000, Place: Place.Apart), .. Sheets.Contents]).Settle().View());

        Assert.Matches("NOT SETTLED.*Pension", csv);
        Assert.DoesNotContain("debt,", csv, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void A_house_without_a_value_gives_no_net_total_and_says_why()
    {
        ItemDraft[] items = [new("House"), Sheets.House[1], new("Savings", 5000) { Money = true }];
        var view = Sheets.Open(items).PlayUntil(t => t.View().WaysOut is not null)
            .Agree(WayOut.PaymentForItems).Bid(First, 220_000).Bid(Second, 200_000).View();

        Assert.Null(view.Sheet.Net);
        Assert.Contains("no value for House", Words.English[view.Sheet.WhyNoNet]);
        Assert.DoesNotContain("Net, by listed value", Csv(view));
    }

    private static string Csv(SessionView view) =>
        System.Text.Encoding.UTF8.GetString(AgreementSheets.Csv(Drafting.Of(view).Value));
}
