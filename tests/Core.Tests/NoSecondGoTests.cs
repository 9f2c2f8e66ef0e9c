using static Simulation.Moves;

namespace Core.Tests;

public class NoSecondGoTests
{
    private static readonly Case WithSpoon = new(Taste.Adding(900, 50, 30, 20, 1), Taste.Adding(700, 20, 60, 90, 0));
    private static readonly Move Spoon = new() { Kind = MoveKind.SuggestItem, Draft = new("Teaspoon") };

    [Theory]
    [InlineData("Payment")]
    [InlineData("PaymentForItem")]
    [InlineData("CoinToss")]
    public void A_late_item_is_divided_by_itself_and_leaves_the_result_alone(string way)
    {
        var table = Decided(Enum.Parse<WayOut>(way));
        var before = table.View().Outcome;

        var after = table.Do(Second, Spoon).Take(First).Settle().View().Outcome;

        Assert.Equal(
            (before.Kind, before.Payment, before.Bundles.First.With(5), before.Bundles.Second),
            (after.Kind, after.Payment, after.Bundles.First, after.Bundles.Second));
        Assert.Single(table.View().History.Timeline, happening => happening.What.Code is EventCode.WayOutAgreed);
    }

    [Fact]
    public void Neither_a_change_nor_a_reissue_before_the_late_item_frees_the_result()
    {
        var table = Decided(WayOut.Payment)
            .Do(First, new Move { Kind = MoveKind.SuggestChange, Bundle = [1, 2] })
            .Take(Second)
            .Reissue(Second);
        var before = table.View().Outcome;

        Assert.Equal(RefusalCode.WouldUndoResult, table.Try(First, new Move { Kind = MoveKind.TakeBack }).Code);
        Assert.Equal(before.Payment, table.Do(Second, Spoon).Take(First).Settle().View().Outcome.Payment);
    }

    [Fact]
    public void A_coin_that_has_fallen_outlasts_a_late_item_a_correction_and_a_reissue()
    {
        var table = Deadlocked().Do(First, Spoon).Agree(WayOut.CoinToss);
        var proposal = table.View().Proposal;
        var responder = proposal.Proposer.Other();

        Assert.Throws<InvalidOperationException>(() => table.Take(Second));
        Assert.Equal(RefusalCode.WouldUndoResult, table.Try(responder, new Move { Kind = MoveKind.TakeBack }).Code);
        table.Reissue(responder);

        Assert.Equal((proposal, MoveKind.Respond), (table.View().Proposal, table.Prompt(responder).Kind));
    }

    [Fact]
    public void After_bids_on_one_item_only_answers_about_the_rest_can_be_corrected_alone()
    {
        var table = Decided(WayOut.PaymentForItem);
        var (payment, aboutTheHouse) = (table.View().Outcome.Payment, table.View(First).Own.Answers[0]);

        Assert.Equal(
            RefusalCode.WouldUndoResult,
            table.Try(First, new Move { Kind = MoveKind.TakeBack, AnswerId = aboutTheHouse.Id }).Code);
        Assert.Equal(payment, table.Do(First, new Move { Kind = MoveKind.TakeBack }).Settle().View().Outcome.Payment);
    }

    [Theory]
    [InlineData("Payment")]
    [InlineData("PaymentForItem")]
    [InlineData("CoinToss")]
    public void Both_together_can_undo_a_result(string way)
    {
        var table = Decided(Enum.Parse<WayOut>(way)).Do(Second, new Move { Kind = MoveKind.AskToUndo });
        Assert.Throws<InvalidOperationException>(() => table.Take(Second));

        var view = table.Take(First).Play().View();

        Assert.Equal((Phase.Deadlock, House.Everything, null), (view.Phase, view.Pile, Reckoning.Of(table.State.Facts).Agreed));
    }

    [Fact]
    public void Whatever_people_try_no_item_is_bid_on_or_tossed_for_again_unless_both_undid_the_result()
    {
        var results = 0;
        Oracle.ForSeeds(150, (_, seed) =>
        {
            var table = new Wanderer(seed).Wander(250);
            var decided = Bundle.Empty;
            foreach (var (step, before) in table.Steps.Skip(1).Zip(table.History))
            {
                decided = step.Events.Any(happened => happened is ResultUndone) ? Bundle.Empty : decided;
                var now = Bundle.Of(step.Events.SelectMany(happened => happened switch
                {
                    WayOutAgreed { Choice: WayOut.CoinToss } => before.Play.Pile,
                    ItemsSettled => before.Auction.Bundle,
                    ItemBought bought => Bundle.Of(bought.Item),
                    OutcomeReached { Outcome.Bundles: not null } when before is { Phase: Phase.Bids, Auction.OneItem: false }
                        && step.Events[0] is BidMade => before.Play.Pile,
                    _ => Bundle.Empty,
                }));
                Assert.Empty(now & decided);
                (decided, results) = (decided | now, results + Math.Min(1, now.Count));
            }
        });

        Assert.InRange(results, 15, int.MaxValue);
    }

    private static Table Deadlocked() =>
        new Table(Table.Request(House, Procedure.Guided)) { Players = ByParty.Each(party => new SimulatedParty(WithSpoon, party)) }.Play();

    private static Table Decided(WayOut way) =>
        way == WayOut.CoinToss ? Deadlocked().Agree(way).AcceptTheToss() : Deadlocked().Agree(way).Settle();
}
