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

    // Just short of 1, which would leave the covariance singular.
    private const float LikenessOfAKind = 0.97f;

    private readonly int[] kinds;

    public Prior(Evidence evidence, Market market, Temperament temperament)
    {
        kinds = evidence.Kinds;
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

    /// <summary>What is learnt of one glass holds for the other eleven, unless they were rated differently.</summary>
    /// <param name="starts">Where the items of each party in <paramref name="values"/> begin.</param>
    public static void TieAlike(Gaussian values, ReadOnlySpan<int> kinds, params int[] starts)
    {
        for (var one = 0; one < kinds.Length; one++)
        {
            for (var other = one + 1; other < kinds.Length; other++)
            {
                if (kinds[one] == kinds[other])
                {
                    Tie(values, one, other, starts);
                }
            }
        }
    }

    public Gaussian ToGaussian()
    {
        var values = new Gaussian(Items.Length);
        foreach (var (at, item) in Items.Index())
        {
            values.Mean[at] = (float)(item.Listed + item.RatedMean);
            values.Covariance[at][at] = (float)item.RatedVariance;
        }

        TieAlike(values, kinds, 0);
        AddDoubts(values, Items);
        return values;
    }

    private static void Tie(Gaussian values, int one, int other, int[] starts)
    {
        var covariance = values.Covariance;
        (int Row, int Column)[] blocks = [.. starts.SelectMany(row => starts.Select(column => (row, column)))];
        if (blocks.All(at => covariance[at.Row + one][at.Column + one] == covariance[at.Row + other][at.Column + other]))
        {
            foreach (var (row, column) in blocks)
            {
                var shared = LikenessOfAKind * covariance[row + one][column + one];
                (covariance[row + one][column + other], covariance[row + other][column + one]) = (shared, shared);
            }
        }
    }
}
