namespace NegotiationApp.Core.Beliefs;

/// <summary>A guess at what kind of person this is.</summary>
/// <param name="Spread">
/// How far their values stray from the list's or from each other, as a multiple of the usual.
/// </param>
/// <param name="Whim">
/// From 0, where their rating follows what things are worth to them, to 1, where it follows liking.
/// </param>
internal readonly record struct Temperament(double Spread, double Whim);

/// <summary>One item's log value: its listed part, and a personal part, before and after the rating.</summary>
internal readonly record struct ItemPrior(double Listed, double Deviation, double RatedMean, double RatedVariance)
{
    public static ItemPrior Unrated(double listed, double deviation) =>
        new(listed, deviation, 0, deviation * deviation);
}

/// <summary>What the listed values and the rating suggest, before any answer.</summary>
internal sealed class Prior
{
    // Doubt about how much the rating and the prices say, shared by all the items.
    private const double RatingDoubt = 0.2;
    private const double PriceDoubt = 0.15;

    public Prior(Evidence evidence, Market market, Temperament temperament)
    {
        var reading = new RatingReading(evidence, market, temperament);
        (Items, LogChance) = (reading.Items, reading.LogChance);
    }

    public ItemPrior[] Items { get; }

    /// <summary>How well the rating fits the listed values under this temperament.</summary>
    public double LogChance { get; }

    /// <summary>Adds the doubts that all the items share.</summary>
    public static void AddDoubts(Gaussian values, IReadOnlyList<ItemPrior> items)
    {
        values.AddFactor([.. items.Select(item => (float)(PriceDoubt * item.Listed))]);
        values.AddFactor([.. items.Select(item => (float)(RatingDoubt * item.RatedMean))]);
    }

    public Gaussian ToGaussian()
    {
        var values = new Gaussian(Items.Length);
        foreach (var (at, item) in Items.Index())
        {
            values.Mean[at] = (float)(item.Listed + item.RatedMean);
            values.Covariance[at][at] = (float)item.RatedVariance;
        }

        AddDoubts(values, Items);
        return values;
    }
}
