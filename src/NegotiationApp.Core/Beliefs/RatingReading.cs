namespace NegotiationApp.Core.Beliefs;

/// <summary>
/// Reads a rating as a noisy look at each item's log value. An amount says what was felt. A tier says only where its
/// items rank, so it covers that slice of what is expected, however many stars it was given.
/// </summary>
internal sealed class RatingReading
{
    private const double Far = 40;
    private const int GridSteps = 12;

    // The error of a careful rating, in logs.
    private static readonly double Blur = 0.28f;
    private static readonly double WhimBlur = 1f;

    // An item rated further than this from its price is a keepsake, or junk: its price then counts for less.
    private const double MostDeviations = 2;

    private readonly Market market;
    private readonly Temperament temperament;
    private readonly double noise;
    private readonly (double Low, double High)?[] felt;

    public RatingReading(Evidence evidence, Market market, Temperament temperament)
    {
        (this.market, this.temperament) = (market, temperament);
        felt = new (double, double)?[evidence.Ids.Length];

        // With no prices to tell liking from worth, a rating by liking is just a noisier one.
        var blur = Blur + (temperament.Whim * temperament.Spread * WhimBlur * (1 - market.PricedShare));
        noise = blur * blur;
        if (evidence.Rating?.Amounts is { Count: > 1 } amounts)
        {
            noise *= evidence.Judgement.Roughness;
            PlaceAmounts(evidence, amounts);
        }
        else
        {
            PlaceTiers(evidence, evidence.Rating?.Tiers ?? []);
        }
    }

    /// <summary>Of the rating of the items read so far.</summary>
    public double LogChance { get; private set; }

    public ItemPrior Read(int at)
    {
        var deviation = Deviation(at);
        if (felt[at] is not var (low, high))
        {
            return new ItemPrior(market.Listed(at), deviation, 0, deviation * deviation);
        }

        (low, high) = (low - Expected(at), high - Expected(at));
        var widened = Math.Max(deviation, Math.Abs(Math.Clamp(0, low, high)) / MostDeviations);
        var spread = Math.Sqrt((widened * widened) + noise);
        var (chance, mean, variance) = Normal.Between(low / spread, high / spread);
        LogChance += Math.Log(low == high ? Normal.Density(mean) / spread : chance);

        var signal = widened * widened / (spread * spread);
        var ratedVariance = (signal * noise) + (signal * signal * spread * spread * variance);
        return new ItemPrior(market.Listed(at), widened, signal * spread * mean, ratedVariance);
    }

    private double Deviation(int at) => temperament.Spread * market.Deviation(at);

    private double Expected(int at) => (1 - (0.8 * temperament.Whim)) * market.Listed(at);

    private void PlaceAmounts(Evidence evidence, IReadOnlyList<ItemAmount> amounts)
    {
        var byId = amounts.ToDictionary(entry => entry.Item, entry => (decimal?)entry.Amount);
        var logs = Market.CentredLogs([.. evidence.Ids.Select(id => byId.GetValueOrDefault(id))]);
        var rated = Enumerable.Range(0, logs.Length).Where(at => logs[at] is not null).ToList();
        var level = rated.Select(at => Expected(at) - logs[at]!.Value).DefaultIfEmpty().Average();
        foreach (var at in rated)
        {
            felt[at] = (logs[at]!.Value + level, logs[at]!.Value + level);
        }
    }

    private void PlaceTiers(Evidence evidence, IReadOnlyList<Bundle> rating)
    {
        var tiers = rating.Select(tier => tier.Select(evidence.PositionOf).OfType<int>().ToList()).Where(tier => tier.Count > 0).ToList();
        if (tiers.Count < 2)
        {
            return;
        }

        var rated = tiers.SelectMany(tier => tier).ToList();
        var quantile = QuantilesOfFelt(rated);
        var (below, high) = (rated.Count, Far);
        foreach (var tier in tiers)
        {
            below -= tier.Count;
            var low = below == 0 ? -Far : Math.Min(high, quantile((double)below / rated.Count));
            tier.ForEach(at => felt[at] = (low, high));
            high = low;
        }
    }

    /// <summary>What a given fraction of the items is expected to be felt below, interpolated on a grid of normal scores.</summary>
    private Func<double, double> QuantilesOfFelt(List<int> rated)
    {
        var curves = rated.Select(at => (Mean: Expected(at), Spread: Math.Sqrt(Math.Pow(Deviation(at), 2) + noise))).ToList();
        if (market.PricedShare == 0)
        {
            return fraction => curves[0].Spread * Normal.Quantile(fraction);
        }

        var start = curves.Min(curve => curve.Mean - curve.Spread);
        var step = (curves.Max(curve => curve.Mean + curve.Spread) - start) / GridSteps;
        double ScoreAt(int point) => Normal.Quantile(curves.Average(curve => Normal.Below((start + (point * step) - curve.Mean) / curve.Spread)));
        var scores = Enumerable.Range(0, GridSteps + 1).Select(ScoreAt).ToArray();
        return fraction =>
        {
            var score = Normal.Quantile(fraction);
            var point = Math.Clamp(Array.FindLastIndex(scores, known => known <= score), 0, GridSteps - 1);
            var beyond = (score - scores[point]) / Math.Max(scores[point + 1] - scores[point], 1e-3);
            return start + (step * (point + Math.Clamp(beyond, -GridSteps, GridSteps)));
        };
    }
}
