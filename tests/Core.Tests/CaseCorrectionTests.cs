namespace Core.Tests;

public class CaseCorrectionTests
{
    private static readonly NewSession Request = new() { Parties = ["Ada", "Ben"], Items = Sheets.Contents };
    private static readonly Move Correction = new() { Kind = MoveKind.CorrectCase, Parties = ["Ada", "Benedikt"], Claims = [3, 2], Currency = "eur" };

    [Fact]
    public void A_correction_is_shown_to_the_other_who_has_to_confirm_again()
    {
        var table = new Table(Request);
        var view = table.Do(First, table.Reply(First)).Do(Second, Correction).View(First);
        Assert.Equal(
            "Ben changed the name Ben to Benedikt; the shares from Ada 50%, Ben 50% to Ada 60%, Benedikt 40% and the currency from USD to EUR.",
            Words.English[view.Own.Unseen.OfTheCase.Single().What]);
        Assert.Equal(MoveKind.ConfirmList, view.Prompt.Kind);
    }

    [Fact]
    public void Once_the_list_is_confirmed_nobody_can_correct_the_case_alone() =>
        Assert.Equal(RefusalCode.ListConfirmed, new Table(Request).Confirm().Try(First, Correction).Code);

    [Fact]
    public void A_misspelt_currency_is_refused()
    {
        Assert.Equal(RefusalCode.BadCurrency, new Table(Request).Try(First, Correction with { Currency = "EUE" }).Code);
        Assert.Equal(RefusalCode.BadCurrency, Creation.Decide(default, Request with { Currency = "EUE" }, default, new()).Refusal.Code);
    }

    [Fact]
    public void A_bid_that_was_sealed_by_the_old_shares_is_asked_for_again()
    {
        var table = new Table(Request with { Items = [.. Sheets.House, .. Sheets.Contents], HeadStart = true, Reserves = true });
        table.Do(First, table.Reply(First)).Bid(First, 200_000).Do(Second, Correction);
        Assert.Equal(MoveKind.BidItems, table.Do(First, table.Reply(First)).Prompt(First).Kind);
    }
}
