using static Simulation.Moves;

namespace Core.Tests;

public class BoundsTests
{
    private static readonly Move Delete = new() { Kind = MoveKind.Delete, Agree = true };

    private readonly Table table = new Table(Easy, Procedure.Guided).Play();

    [Fact]
    public void A_session_at_its_length_limit_can_still_be_signed_but_not_changed()
    {
        var full = table.State with { Version = Limits.Steps };
        Refusal Try(MoveKind kind) =>
            Wire.Decide(
                full,
                First,
                new Move { Kind = kind, PromptId = "x", Name = "Ada", Revision = full.Revision },
                full.At,
                new Random(1)).Refusal;

        Assert.Contains("limit of 10000 steps", Try(MoveKind.LookForBetter).Message);
        Assert.Null(Try(MoveKind.Sign));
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
