namespace NegotiationApp.Core.Beliefs;

/// <summary>
/// What each item is likely to be worth to one party, from their own evidence alone: a normal distribution over log
/// values, fitted by expectation propagation. It chooses what to ask, and never answers, since values need not add up.
/// </summary>
internal sealed class Belief
{
    private const int Sweeps = 2;

    private readonly Site[] sites;

    public Belief(Evidence evidence)
    {
        Evidence = evidence;
        var market = new Market(evidence.Prices);
        Prior = new Prior(evidence, market, LikeliestTemperament(evidence, market));
        Values = Prior.ToGaussian();
        sites = [.. evidence.Comparisons.Select(comparison => Learn(Values, comparison).Site)];
        for (var sweep = 0; sweep < Sweeps; sweep++)
        {
            Reconsider();
        }
    }

    public Evidence Evidence { get; }

    public Prior Prior { get; }

    public Gaussian Values { get; }

    /// <summary>What each answer adds to the prior.</summary>
    public IReadOnlyList<Site> Sites => sites;

    public PileIndex Index => Evidence.Index;

    /// <summary>The expected share of the pile of the item at each position.</summary>
    public float[] Shares() => Values.Shares(Index.Size);

    /// <summary>The log of the ratio of one side's worth to another's. Neither may be empty.</summary>
    public (double Mean, double Deviation) Lead(Bundle side, Bundle other)
    {
        var (form, curvature) = new Comparison(Evidence.PositionsOf(side), Evidence.PositionsOf(other)).Lead(Values);
        var (mean, variance) = Values.Along(form);
        return (mean, Math.Sqrt(variance + curvature));
    }

    public double ChanceEnough(Bundle side)
    {
        if (side.Count == 0 || side == Index.Pile)
        {
            return side.Count == 0 ? 0 : 1;
        }

        var (mean, deviation) = Lead(side, Index.Pile - side);
        return Normal.Below((mean - Evidence.Handicap) / deviation);
    }

    public Guesses Draw(Random random) => new(Index, Values.Draw(Guesses.Count, random), Evidence.Claim);

    private static (Site Site, double Chance) Learn(Gaussian values, Comparison comparison)
    {
        var (form, curvature) = comparison.Lead(values);
        var matched = comparison.Match(values, form, curvature);
        values.Absorb(matched.Site);
        return matched;
    }

    /// <summary>A blend of the temperaments, each weighed by how well it foresaw the rating and the answers.</summary>
    private static Temperament LikeliestTemperament(Evidence evidence, Market market)
    {
        double LogChance(Prior prior)
        {
            var values = prior.ToGaussian();
            return prior.LogChance + evidence.Comparisons.Sum(comparison => Math.Log(Learn(values, comparison).Chance));
        }

        var kinds = TemperamentPriors.Of(evidence, market).All;
        var logs = kinds.Select(each => Math.Log(each.Share) + LogChance(each.Prior)).ToArray();
        var weights = logs.Select(log => Math.Exp(log - logs.Max())).ToArray();
        double Blend(Func<Temperament, double> trait) =>
            kinds.Zip(weights, (each, weight) => weight * trait(each.Kind)).Sum() / weights.Sum();
        return new Temperament(Blend(kind => kind.Spread), Blend(kind => kind.Whim));
    }

    /// <summary>Reads each answer again in the light of all the others, which is how a slip is found out.</summary>
    private void Reconsider()
    {
        foreach (var (at, comparison) in Evidence.Comparisons.Index())
        {
            var (form, curvature) = comparison.Lead(Values);
            Values.Absorb(sites[at].Undone());
            sites[at] = comparison.Match(Values, form, curvature).Site;
            Values.Absorb(sites[at]);
        }
    }
}
