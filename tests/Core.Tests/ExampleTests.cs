using NegotiationApp.Contracts.Teaching;
using NegotiationApp.Core.Teaching;

namespace Core.Tests;

public class ExampleTests
{
    private static readonly Example Plain = new(["Piano", "Sofa"], new(new([2, 1]), new([1, 2])), new(1, 1));

    [Fact]
    public void What_is_worked_out_agrees_with_brute_force()
    {
        var (deadlocks, missed) = (0, 0);
        for (var seed = 0; seed < 120; seed++)
        {
            var (example, tastes) = Drawn(new Random(seed), size: 2 + (seed % 7));
            var worked = WorkingOut.Of(example).Value;
            bool IsFair(ByParty<Bundle> sides) => tastes.IsEnvyFree(sides.First, sides.Second);

            Assert.All(Parties.Both, party =>
                Assert.Equal(tastes.MinimalBundles(party).ToHashSet(), [.. worked.Proof.MinimalBundles[party]]));
            Assert.All(worked.Proof.Splits, split => Assert.Equal(
                IsFair(new(split.One.Things, split.Other.Things)) || IsFair(new(split.Other.Things, split.One.Things)), split.IsFair));
            Assert.Equal(tastes.CanSplit(tastes.Everything), worked.Simplified.Sides is { } sides && IsFair(sides));
            Assert.Equal(tastes.CanSplit(tastes.Everything), !worked.Proof.RulesOutEverySplit);
            Assert.Equal(IsFair(worked.TakingTurns), !Parties.Both.Any(party => example.Envies(party, worked.TakingTurns)));
            Assert.Equal(example.Claims.First != example.Claims.Second, worked.Original.Refused);
            Assert.True(worked.Original.Value?.Sides is not { } found || (IsFair(found) && found.Together() == tastes.Everything));
            deadlocks += worked.Simplified.Sides is null ? 1 : 0;
            missed += worked is { Simplified.Sides: not null, Original.Value.Sides: null } ? 1 : 0;
        }

        Assert.True(deadlocks > 0 && missed > 0);
    }

    [Fact]
    public void A_bad_example_is_refused_with_its_cause()
    {
        Example Liking(ValueList<int> values, Pairing pair = null) => Plain with { Worth = Plain.Worth.With(Second, new(values, pair)) };
        (Example Example, string Message)[] bad =
        [
            (Plain with { Things = [.. Enumerable.Repeat("Chair", 9)] }, "An example has 2 to 8 things. This one has 9."),
            (Plain with { Things = ["Piano", " "] }, "Thing 2 needs a name"),
            (Plain with { Claims = new(1, 0) }, "Each share must be"),
            (Liking([1, -1]), "Sam's points for “Sofa” must be a whole number from 0 to"),
            (Liking([1]), "Sam's points for “Sofa”"),
            (Liking([0, 0]), "Sam must care for at least one thing"),
            (Liking([1, 2], new(1, 3, 1)), "two different things on the list"),
            (Liking([1, 2], new(1, 2, -2)), "so that having more is never worse"),
        ];
        Assert.All(bad, each => Assert.Contains(each.Message, WorkingOut.Of(each.Example).Refusal.Message));
    }

    // Values from 0 to 5 give many ties and zeros.
    private static (Example, Case) Drawn(Random random, int size)
    {
        var worth = ByParty.Each(_ =>
        {
            ValueList<int> values = [.. Enumerable.Range(0, size - 1).Select(_ => random.Next(6)), random.Next(1, 6)];
            return new Liking(values, random.Next(3) == 0 ? new(1, 2, random.Next(-Math.Min(values[0], values[1]), 5)) : null);
        });
        var claims = random.Next(3) == 0 ? new ByParty<int>(random.Next(1, 6), random.Next(1, 4)) : new(1, 1);
        var tastes = worth.Map(own => new Taste(size, bundle =>
            bundle.Sum(id => own.Values[id - 1]) + (bundle.Contains(1) && bundle.Contains(2) ? own.Pair?.Change ?? 0 : 0)));
        return (
            new([.. Enumerable.Range(1, size).Select(id => $"Thing {id}")], worth, claims),
            new(tastes.First, tastes.Second, claims.First, claims.Second));
    }
}
