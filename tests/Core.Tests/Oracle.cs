namespace Core.Tests;

/// <summary>Checks a played session against brute force.</summary>
internal static class Oracle
{
    public static void Agrees(Case tastes, Table table)
    {
        var outcome = table.View().Outcome;
        Assert.Equal(tastes.CanSplit(tastes.Everything) ? OutcomeKind.EnvyFree : OutcomeKind.Deadlock, outcome.Kind);
        if (outcome.Bundles is { } sides)
        {
            Assert.Equal(tastes.Everything - sides.First, sides.Second);
            Assert.True(tastes.IsEnvyFree(sides.First, sides.Second), $"Envy in {sides.First} | {sides.Second}");
        }

        AskedNothingImplied(table);
    }

    /// <summary>Runs a property for a fixed range of seeds, and names the seed that fails.</summary>
    public static void ForSeeds(int count, Action<Random, int> property)
    {
        for (var seed = 0; seed < count; seed++)
        {
            try
            {
                property(new Random(seed), seed);
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"Fails for seed {seed}.", failure);
            }
        }
    }

    /// <summary>Every case of a size whose item values are below a bound.</summary>
    public static IEnumerable<Case> AllAdding(int size, int below)
    {
        var tastes = Enumerable.Range(0, (int)Math.Pow(below, size))
            .Select(
                code => Taste.Adding(
                    [.. Enumerable.Range(0, size).Select(at => (long)(code / (int)Math.Pow(below, at) % below))]))
            .ToList();
        return from first in tastes from second in tastes select new Case(first, second);
    }

    private static void AskedNothingImplied(Table table)
    {
        var said = new List<(Party Party, Bundle Pile, Bundle Side, bool Enough)>();
        foreach (var happened in table.Steps.SelectMany(step => step.Events))
        {
            if (happened is QuestionAnswered { Answer: var answer } answered)
            {
                bool Implied(Bundle side) => side == (answer.Bundle | answer.Rest) || said.Any(fact =>
                    fact.Party == answered.Party
                        && fact.Pile == (answer.Bundle | answer.Rest)
                        && (fact.Enough ? fact.Side.IsSubsetOf(side) : side.IsSubsetOf(fact.Side)));

                Assert.False(
                    answer.Facts().All(fact => Implied(fact.Side)),
                    $"The answer about {answer.Bundle} was already implied.");
                said.AddRange(
                    answer.Facts()
                        .Select(fact => (answered.Party, answer.Bundle | answer.Rest, fact.Side, fact.Enough)));
            }
        }
    }
}
