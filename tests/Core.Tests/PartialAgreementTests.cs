using static Simulation.Moves;

namespace Core.Tests;

public class PartialAgreementTests
{
    private static readonly Move Partial = new() { Kind = MoveKind.SuggestPartial };

    private readonly Table table =
        Sheets.Open([.. Sheets.House, .. Sheets.Contents])
            .Agree(WayOut.PaymentForItems)
            .Bid(First, 200_000)
            .Bid(Second, 190_000);

    [Fact]
    public void Both_can_sign_what_is_settled_and_the_rest_is_named()
    {
        Assert.Null(table.Do(Second, Partial).View().Outcome);

        var view = table.Take(First).Sign(First).Sign(Second).View();

        Assert.Equal(
            (Phase.Signed, OutcomeKind.Partial, new Payment(First, 97_500)),
            (view.Phase, view.Outcome.Kind, view.Outcome.Payment));
        Assert.Equal((Bundle.Of(1), Bundle.Of(3, 4, 5, 6, 7, 8)), (view.Outcome.Divided(), view.Outcome.Unsettled));
        Assert.Null(Verifier.Verify(table.Record()).Refusal);
    }

    [Fact]
    public void Only_both_can_take_up_the_rest_again_and_the_house_stays_settled()
    {
        table.Agreed(Second, Partial);
        Assert.Equal(RefusalCode.WouldUndoResult, table.Try(First, new Move { Kind = MoveKind.TakeBack }).Code);

        var outcome = table.Agreed(First, new Move { Kind = MoveKind.AskToUndo }).Settle().View().Outcome;

        Assert.Equal(
            (OutcomeKind.EnvyFreeWithPayment, new Payment(First, 97_500), null),
            (outcome.Kind, outcome.Payment, outcome.Unsettled));
    }

    [Fact]
    public void A_change_or_a_reissue_leaves_it_partial()
    {
        table.Agreed(Second, Partial).Change(First, Bundle.Of(1), new(First, 90_000)).Reissue(Second);

        Assert.Equal((OutcomeKind.Partial, 6), (table.View().Outcome.Kind, table.View().Outcome.Unsettled.Count));
    }

    [Fact]
    public void A_suggestion_made_during_the_bids_does_not_outlast_their_result()
    {
        var bidding = Sheets.Open([.. Sheets.Marriage, .. Sheets.Contents])
            .Agree(WayOut.PaymentForItems)
            .Bid(First, 200_000)
            .Do(First, Partial);

        Assert.Null(bidding.Bid(Second, 210_000).View().Suggestion);
    }

    [Fact]
    public void With_nothing_settled_there_is_nothing_to_sign() =>
        Assert.Equal(RefusalCode.NothingSettled, Sheets.Open(Sheets.Contents).Try(First, Partial).Code);
}
