using static Simulation.Moves;

namespace Core.Tests;

public class BoundsTests
{
    private static readonly Move Delete = new() { Kind = MoveKind.Delete, Agree = true };

    private readonly Table table = new Table(Easy, Procedure.Guided).Play();

    [Fact]
    public void Switching_a_request_on_and_off_uses_up_only_the_switchers_own_allowance()
    {
        var switches = Enumerable
            .Range(0, 2 * Limits.Steps)
            .TakeWhile(at => table.Try(First, Delete with { Agree = at % 2 == 0 }) is null)
            .Count();

        Assert.InRange(switches, Limits.Steps - 100, Limits.Steps);
        Assert.Equal(RefusalCode.TooManySteps, table.Try(First, new Move { Kind = MoveKind.LookForBetter }).Code);
        Assert.Equal(
            Phase.Signed,
            table.Do(Second, new Move { Kind = MoveKind.TakeBack }).Play().Sign(Second).Sign(First).View().Phase);
        Assert.Null(Verifier.Verify(table.Record()).Refusal);
    }

    [Fact]
    public void No_kind_of_move_can_be_repeated_past_its_makers_allowance_or_touches_the_others()
    {
        var made = new HashSet<MoveKind>();
        Oracle.ForSeeds(120, (random, seed) =>
        {
            var wanderer = new Wanderer(seed);
            var start = wanderer.Wander(random.Next(120)).State;
            var mover = seed % 4 == 0 ? (Party?)null : First;
            var nearlySpent = start with { Spending = new(new(Limits.Steps - 3, 0), Limits.Steps - 3) };
            foreach (var kind in Enum.GetValues<MoveKind>())
            {
                var (state, repeats) = (nearlySpent, 0);
                for (var tries = 0; tries < 12; tries++)
                {
                    var move = wanderer.MoveOf(kind, Viewing.ViewFor(state, mover));
                    var isReply = move.PromptId is not null;
                    if (MoveDispatcher.Decide(
                        state, mover, move with { PromptId = move.PromptId ?? $"again-{tries}" }, state.At, random).Value is { } step)
                    {
                        (state, repeats) = (state.Evolve(step), repeats + (isReply ? 0 : 1));
                        made.Add(kind);
                    }
                }

                // Three that were left, and at most one that closes the session.
                Assert.InRange(repeats, 0, 4);
                Assert.Equal(0, state.Spending.Parties.Second);
                var ending = MoveDispatcher.Decide(
                    state, Second, new Move { Kind = MoveKind.End, PromptId = "end" }, state.At, random);
                Assert.NotEqual(RefusalCode.TooManySteps, ending.Refusal?.Code);
            }
        });

        Assert.InRange(made.Count, 28, int.MaxValue);
    }

    [Fact]
    public void No_one_can_destroy_a_signed_agreement_alone()
    {
        table.Do(First, Delete).Sign(First).Sign(Second).Do(Second, Delete);
        Assert.False(table.State.IsToBeDeleted);
        Assert.Equal(RefusalKind.Forbidden, table.Try(null, Delete).Kind);

        table.Reissue(First);

        Assert.Equal(RefusalKind.Forbidden, table.Try(First, Delete).Kind);
        Assert.NotNull(table.View().Parties.First.Signature);
    }
}
