using static NegotiationApp.Ledger.Bundles.Party;

namespace NegotiationApp.Core.Tests;

public sealed class UpkeepTests
{
    [Fact]
    public void A_date_that_was_met_does_not_come_back_when_the_split_is_undone()
    {
        var table = Sheets.Open(Sheets.Contents).Do(null, new Move { Kind = MoveKind.SetDueDate, Due = new(2026, 2, 1) }).Settle();

        table.Do(First, new Move { Kind = MoveKind.SuggestItem, Draft = new("Lamp", 50) }).Take(Second);

        Assert.Equal((Milestone.Split, null), (DueDate.NextIn(table.View().Phase), table.View().Due));
    }

    [Fact]
    public void A_day_is_not_past_while_it_lasts_in_California()
    {
        var state = Sheets.Open(Sheets.Contents).Settle().State with { At = new(2026, 3, 2, 1, 0, 0, TimeSpan.Zero) };
        Refusal Check(int day) => Rules.Dates.Check(new DateOnly(2026, 3, 1).AddDays(day), PhraseCode.PayDate, state);

        Assert.Equal((null, RefusalCode.DateInThePast), (Check(0), Check(-1).Code));
    }

    [Fact]
    public void A_reissued_seat_can_ask_to_delete_only_what_it_signed_itself()
    {
        static Table Signed(Table table) => table.Settle().Sign(First).Sign(Second);
        var delete = new Move { Kind = MoveKind.Delete, Agree = true };

        Assert.Null(Signed(Sheets.Open(Sheets.Contents).Reissue(Second)).Try(Second, delete));
        Assert.Equal(RefusalCode.ReissuedCannotDelete, Signed(Sheets.Open(Sheets.Contents)).Reissue(Second).Try(Second, delete).Code);
    }
}
