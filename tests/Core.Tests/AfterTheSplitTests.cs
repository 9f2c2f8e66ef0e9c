using static Simulation.Moves;

namespace Core.Tests;

public class AfterTheSplitTests
{
    private readonly Table table = new Table(Easy, Procedure.Guided).Play();

    private Bundle AnotherFairSide =>
        Case.Subsets(Easy.Everything)
            .First(side => side != table.View().Outcome.Bundles.First && Easy.IsEnvyFree(side, Easy.Everything - side));

    private Move Swap => new() { Kind = MoveKind.SuggestChange, Bundle = [.. AnotherFairSide] };

    [Fact]
    public void Trades_never_hurt_either_party_and_keep_the_split_envy_free()
    {
        var improved = 0;
        Oracle.ForSeeds(16, (random, seed) =>
        {
            var tastes = seed % 2 == 0 ? Families.FlatPrices(random, 16) : Families.Monotone(random, 6);
            var session = new Table(tastes, Procedure.Guided, seed, Hint.None).Play();
            var before = session.View().Outcome.Bundles;
            var after = session.LookForBetter().View().Outcome;

            improved += before == after.Bundles ? 0 : 1;
            Assert.Equal(OutcomeKind.EnvyFree, after.Kind);
            Assert.True(tastes.IsEnvyFree(after.Bundles.First, after.Bundles.Second));
            Assert.All(
                Parties.Both,
                party => Assert.True(tastes[party].Worth(after.Bundles[party]) >= tastes[party].Worth(before[party])));
            Assert.InRange(session.State.Secrets[First].Trades.Count, 0, 10);
        });
        Assert.InRange(improved, 5, 16);
    }

    [Theory]
    [InlineData("Better", "Same", true)]
    [InlineData("Same", "Same", false)]
    [InlineData("Better", "Worse", false)]
    public void A_trade_needs_one_who_gains_and_nobody_who_minds(string first, string second, bool made)
    {
        var session = new Table(Families.FlatPrices(new Random(1), 16), Procedure.Guided, 1, Hint.None)
            .Play()
            .Do(First, new Move { Kind = MoveKind.LookForBetter });
        var before = session.View().Outcome.Bundles;

        session.Do(First, session.Reply(First) with { Trade = Enum.Parse<TradeVerdict>(first), Enough = true });
        session.Do(Second, session.Reply(Second) with { Trade = Enum.Parse<TradeVerdict>(second), Enough = true });

        Assert.Equal(made, before != session.View().Outcome.Bundles);
    }

    [Fact]
    public void A_change_needs_the_other_party_and_clears_signatures()
    {
        var revision = table.Sign(Second).Do(First, Swap).View().Revision;
        Assert.Throws<InvalidOperationException>(() => table.Take(First));
        Assert.NotNull(table.Take(Second, agree: false).View().Parties.Second.Signature);

        table.Do(First, Swap).Take(Second);

        Assert.Equal((OutcomeKind.Adjusted, null), (table.View().Outcome.Kind, table.View().Parties.Second.Signature));
        Assert.Contains(
            "changed since",
            table.Try(First, new Move { Kind = MoveKind.Sign, Name = "Ada", Revision = revision }).Message);
    }

    [Fact]
    public void An_adjusted_split_is_envy_free_again_only_when_both_confirm()
    {
        table.Do(First, Swap).Take(Second);
        var confirm = new Move { Kind = MoveKind.ConfirmEnough, Enough = true, Revision = table.View().Revision };

        Assert.Equal(OutcomeKind.Adjusted, table.Do(First, confirm).View().Outcome.Kind);
        Assert.Equal(OutcomeKind.Adjusted, table.Do(Second, confirm with { Enough = false }).View().Outcome.Kind);
        Assert.Equal(OutcomeKind.EnvyFree, table.Do(Second, confirm).View().Outcome.Kind);
    }

    [Fact]
    public void Others_cannot_tell_whether_a_party_found_an_adjusted_side_enough()
    {
        string SeenAfter(bool enough)
        {
            var adjusted = new Table(Easy, Procedure.Guided).Play();
            adjusted.Do(First, new Move { Kind = MoveKind.SuggestChange, Bundle = [1], Payment = new(First, 5) })
                .Take(Second);
            return adjusted.Do(First, new Move { Kind = MoveKind.ConfirmEnough, Enough = enough, Revision = adjusted.View().Revision })
                .SeenByOthersThan(First);
        }

        Assert.Equal(SeenAfter(true), SeenAfter(false));
    }

    [Fact]
    public void Both_signatures_close_the_session_for_good()
    {
        Assert.Equal(
            RefusalKind.Invalid, table.Try(First, new Move { Kind = MoveKind.Sign, Name = " ", Revision = table.View().Revision }).Kind);

        table.Sign(First).Sign(Second);

        Assert.Equal(Phase.Signed, table.View().Phase);
        Assert.All([Swap, new Move { Kind = MoveKind.End }, new Move { Kind = MoveKind.LookForBetter }], move =>
            Assert.Contains("closed", table.Try(First, move).Message));
    }
}
