namespace NegotiationApp.Core.Beliefs;

/// <summary>
/// Reads ratings as noisy looks at each item's log value. An amount says what was felt. A tier says only where its
/// items rank, so it covers that slice of what is expected, however many stars it was given.
/// </summary>
internal sealed class RatingReading
{
    private const double Far = 40;

    // The error of a careful rating, in logs.
    private const double Blur = 0.3;
    private const double WhimBlur = 1;

    // An item rated further than this from its price is a keepsake, or junk: its price then counts for less.
    private const double MostDeviations = 2;

    private readonly Evidence evidence;
    private readonly Temperament temperament;

    public RatingReading(Evidence evidence, Market market, Temperament temperament)
    {
        (this.evidence, this.temperament) = (evidence, temperament);
        Items = [.. evidence.Ids.Select((_, at) =>
            ItemPrior.Unrated(market.Listed(at), temperament.Spread * market.Deviation(at)))];

        // With no prices to tell liking from worth, a rating by liking is just a noisier one.
        var blur = Blur + (temperament.Whim * temperament.Spread * WhimBlur * (1 - market.PricedShare));
        foreach (var rating in evidence.Ratings)
        {
            if (rating.Amounts is { Count: > 1 } amounts)
            {
                ReadAmounts(amounts, blur * blur * evidence.Judgement.Roughness);
            }
            else
            {
                // Stars are a glance from anyone, but a whole order is as good as the care that went into it.
                var isOrder = rating.Tiers?.Count(tier => tier.Count > 0) > Rating.Stars;
                ReadTiers(rating.Tiers ?? [], Math.Pow(blur * (isOrder ? evidence.Judgement.Roughness : 1), 2));
            }
        }
    }

    public ItemPrior[] Items { get; }

    /// <summary>How well the ratings fit the listed values, and each other, under this temperament.</summary>
    public double LogChance { get; private set; }

    private double ExpectedFelt(int at) => ((1 - (0.8 * temperament.Whim)) * Items[at].Listed) + Items[at].RatedMean;

    private void ReadAmounts(IReadOnlyList<ItemAmount> amounts, double noise)
    {
        var byId = amounts.ToDictionary(entry => entry.Item, entry => (decimal?)entry.Amount);
        var logs = Market.CentredLogs([.. evidence.Ids.Select(id => byId.GetValueOrDefault(id))]);
        var rated = Enumerable.Range(0, logs.Length).Where(at => logs[at] is not null).ToList();
        var level = rated.Select(at => ExpectedFelt(at) - logs[at]!.Value).DefaultIfEmpty().Average();
        foreach (var at in rated)
        {
            Learn(at, logs[at]!.Value + level, logs[at]!.Value + level, noise);
        }
    }

    private void ReadTiers(IReadOnlyList<Bundle> rating, double noise)
    {
        var tiers = rating
            .Select(tier => tier.Select(evidence.PositionOf).OfType<int>().ToList())
            .Where(tier => tier.Count > 0)
            .ToList();
        if (tiers.Count < 2)
        {
            return;
        }

        var curves = tiers
            .SelectMany(tier => tier)
            .Select(at => (ExpectedFelt(at), Math.Sqrt(Items[at].RatedVariance + noise)))
            .ToList();
        var felt = new Mixture(curves);
        var (below, high) = (curves.Count, Far);
        foreach (var tier in tiers)
        {
            below -= tier.Count;
            var low = below == 0 ? -Far : Math.Min(high, felt.Quantile((double)below / curves.Count));
            tier.ForEach(at => Learn(at, low, high, noise));
            high = low;
        }
    }

    /// <summary>Takes in that an item was felt to lie between two bounds.</summary>
    private void Learn(int at, double low, double high, double noise)
    {
        var item = Items[at];
        (low, high) = (low - ExpectedFelt(at), high - ExpectedFelt(at));
        var variance = Math.Max(item.RatedVariance, Math.Pow(Math.Clamp(0, low, high) / MostDeviations, 2) - noise);
        var spread = Math.Sqrt(variance + noise);
        var slice = Normal.Between(low / spread, high / spread);
        LogChance += Math.Log(low == high ? Normal.Density(slice.Mean) / spread : slice.Chance);

        var signal = variance / (variance + noise);
        Items[at] = item with
        {
            Deviation = Math.Max(item.Deviation, Math.Sqrt(variance)),
            RatedMean = item.RatedMean + (signal * spread * slice.Mean),
            RatedVariance = signal * (noise + (variance * slice.Variance)),
        };
    }
}
