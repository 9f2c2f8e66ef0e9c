namespace Core.Tests;

public class SimplifiedTests
{
    [Theory]
    [InlineData(1, 3)]
    [InlineData(2, 3)]
    [InlineData(3, 3)]
    public void Every_tiny_pile_ends_as_brute_force_says(int size, int valuesBelow)
    {
        foreach (var (seed, tastes) in Oracle.AllAdding(size, valuesBelow).Index())
        {
            Oracle.Agrees(tastes, new Table(tastes, Procedure.Simplified, seed).Play());
        }
    }

    [Fact]
    public void Any_monotone_preferences_end_as_brute_force_says() => Oracle.ForSeeds(120, (random, seed) =>
    {
        var tastes = Families.Monotone(random, 2 + (seed % 5));
        Oracle.Agrees(tastes, new Table(tastes, Procedure.Simplified, seed).Play());
    });

    [Fact]
    public void The_questions_find_exactly_the_minimal_bundles_and_few_are_wasted()
    {
        var (asked, minimal) = (0, 0);
        Oracle.ForSeeds(15, (random, seed) =>
        {
            var tastes = Families.Household(random, 8);
            var table = new Table(tastes, Procedure.Simplified, seed).Play();
            Assert.Equal(
                tastes.MinimalBundles(First), new BundleTable(table.State.KnowledgeOf(First)).MinimalBundles());
            (asked, minimal) = (asked + table.Players.First.Questions, minimal + tastes.MinimalBundles(First).Count());
        });
        Assert.InRange((asked - minimal) / 15.0, 0, 12);
    }

    [Fact]
    public void A_worthless_item_does_not_hide_a_tie()
    {
        var tastes = new Case(Taste.Adding(1, 1, 0), Taste.Adding(1, 1, 0));
        Assert.Equal(OutcomeKind.EnvyFree, new Table(tastes, Procedure.Simplified).Play().View().Outcome.Kind);
    }

    [Fact]
    public void A_favourite_undercut_that_would_leave_envy_is_never_offered() => Oracle.ForSeeds(8, (_, seed) =>
    {
        var tastes = new Case(
            Taste.Table(0, 3, 1, 4, 2, 4, 5, 11, 1, 6, 4, 9, 4, 9, 6, 12),
            Taste.Table(0, 1, 3, 5, 2, 6, 4, 11, 5, 7, 8, 12, 8, 10, 12, 13));
        var table = new Table(tastes, Procedure.Simplified, seed).PlayUntil(t => t.View().Proposal is not null);
        var responder = table.View().Proposal.Proposer.Other();
        Assert.All(
            table.Prompt(responder).Undercuts,
            take => Assert.True(tastes.IsEnough(responder, take, tastes.Everything - take)));
        Oracle.Agrees(tastes, table.Play());
    });

    [Fact]
    public void Accepting_a_rest_that_is_not_enough_is_refused_with_the_answer_that_says_so()
    {
        var tastes = new Case(Taste.Adding(7, 4, 3, 2), Taste.Adding(7, 1, 3, 2));
        var table = Enumerable.Range(0, 20)
            .Select(seed => new Table(tastes, Procedure.Simplified, seed).PlayUntil(t => t.View().Proposal is not null))
            .First(t => t.Prompt(Second) is { Undercuts.Count: > 0 });

        var refusal = table.Try(Second, table.Reply(Second) with { Response = Response.Accept });

        Assert.Contains(refusal.Contradicts, table.View(Second).Own.Answers);
        Assert.True(refusal.CanTakeBack);
        Assert.Equal(Bundle.Of(1), table.Play().View().Outcome.Bundles.Second);
    }

    [Fact]
    public void A_deadlock_names_the_item_that_outweighs_the_rest_for_both()
    {
        var house = new Table(new Case(Taste.Adding(1, 20, 3), Taste.Adding(2, 9, 2)), Procedure.Simplified).Play();
        var alike =
            new Table(new Case(Taste.Adding(8, 7, 6, 3), Taste.Adding(8, 7, 6, 3)), Procedure.Simplified).Play();

        Assert.Equal((OutcomeKind.Deadlock, 2), (house.View().Outcome.Kind, house.View().Outcome.StickingItem));
        Assert.Equal((OutcomeKind.Deadlock, null), (alike.View().Outcome.Kind, alike.View().Outcome.StickingItem));
    }
}
