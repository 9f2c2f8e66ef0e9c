namespace Core.Tests;

public class OriginalTests
{
    private static readonly Case NotesExample = new(Taste.Adding(4, 3, 2, 1), Taste.Adding(1, 4, 3, 2));

    [Fact]
    public void The_notes_example_deadlocks_on_its_contested_pile_and_settles_once_reopened()
    {
        var table = new Table(NotesExample, Procedure.Original).Play();
        Assert.Equal(
            (OutcomeKind.Deadlock, Bundle.Of(3, 4)), (table.View().Outcome.Kind, table.View().Outcome.Concerns));
        Assert.Equal(WayOut.Reopen, table.View().WaysOut.Recommended);

        Oracle.Agrees(NotesExample, table.Agree(WayOut.Reopen).Play());
        Assert.Equal(OutcomeKind.EnvyFree, new Table(NotesExample, Procedure.Simplified).Play().View().Outcome.Kind);
    }

    [Fact]
    public void A_split_is_envy_free_as_a_whole_and_a_deadlock_is_true_of_its_pile()
    {
        var refusedAsAWhole = 0;
        Oracle.ForSeeds(200, (random, seed) =>
        {
            var tastes = seed % 2 == 0 ? Families.Ties(random, 1 + (seed % 7)) : Families.Monotone(random, 5);
            var view = new Table(tastes, Procedure.Original, seed).Play().View();
            refusedAsAWhole += view.Outcome.Basis == FairnessBasis.WholeSplit ? 1 : 0;
            Assert.True(view.Outcome switch
            {
                { Bundles: { } sides } =>
                    sides.Second == tastes.Everything - sides.First && tastes.IsEnvyFree(sides.First, sides.Second),
                { Basis: FairnessBasis.WholeSplit } => seed % 2 == 1 && view.WaysOut.Recommended == WayOut.Reopen,
                _ => !tastes.CanSplit(view.Pile),
            });
        });
        Assert.NotEqual(0, refusedAsAWhole);
    }

    [Fact]
    public void A_contested_pile_over_twelve_goes_on_as_guided()
    {
        var alike = Taste.Adding([.. Enumerable.Range(20, 14).Select(value => (long)value)]);

        var view = new Table(new Case(alike, alike), Procedure.Original)
            .PlayUntil(table => table.State.Phase == Phase.Questions)
            .View();

        Assert.Equal((14, Procedure.Guided), (view.Pile.Count, view.PileProcedure));
    }

    [Fact]
    public void A_pick_is_secret_until_both_have_picked()
    {
        string SeenAfter(int item)
        {
            var table = new Table(NotesExample, Procedure.Original).Start();
            return table.Do(First, table.Reply(First) with { Item = item }).SeenByOthersThan(First);
        }

        Assert.Equal(SeenAfter(1), SeenAfter(4));
    }

    [Fact]
    public void Unequal_claims_are_refused_with_the_reason() =>
        Assert.Contains(
            "only with equal shares",
            Assert.Throws<InvalidOperationException>(() => new Table(NotesExample with { FirstClaim = 2 }, Procedure.Original)).Message);
}
