namespace NegotiationApp.Core.Search;

/// <summary>What the list's market values suggest before a party has said anything: each item's score is normal around <see cref="Means"/>.</summary>
internal sealed class MarketPrior
{
    // How far personal worth strays from a market value, in log units.
    private const double Liking = 0.6;
    private const double UsualSpread = 0.9;

    public MarketPrior(PileIndex index, ItemList items)
    {
        var logs = Logs([.. index.Ids.Select(items.ValueOf)]);
        var known = logs.OfType<double>().ToList();
        var (centre, deviation) = Moments(known);
        var priced = known.Count > 1 ? (double)known.Count / index.Size : 0;
        Spread = Math.Sqrt((priced * ((deviation * deviation) + (Liking * Liking))) + ((1 - priced) * UsualSpread * UsualSpread));
        SpreadDoubt = 0.5 - (0.3 * priced);
        Means = [.. logs.Select(log => (float)(((log ?? centre) - centre) / Spread))];
        Deviations = [.. logs.Select(log => log is null || priced == 0 ? 1 : (float)(Liking / Spread))];
    }

    public float[] Means { get; }

    public float[] Deviations { get; }

    /// <summary>The likeliest factor from score to log value: small for flat prices, large for a heavy tail.</summary>
    public double Spread { get; }

    public double SpreadDoubt { get; }

    /// <summary>The score that this fraction of the items is expected to fall below.</summary>
    public float Quantile(double fraction)
    {
        var (low, high) = (-8f, 8f);
        while (high - low > 0.005f)
        {
            var (middle, below) = ((low + high) / 2, 0f);
            for (var at = 0; at < Means.Length; at++)
            {
                // The logistic curve is close enough to the normal one.
                below += 1 / (1 + MathF.Exp(-1.702f * (middle - Means[at]) / Deviations[at]));
            }

            (low, high) = below < fraction * Means.Length ? (middle, high) : (low, middle);
        }

        return (low + high) / 2;
    }

    /// <summary>Logs of amounts. Zero counts as a small fraction of the typical amount.</summary>
    public static double?[] Logs(decimal?[] amounts)
    {
        var floor = amounts.Where(amount => amount > 0).Select(amount => Math.Log((double)amount!)).DefaultIfEmpty().Average() - 4.5;
        return [.. amounts.Select(amount => amount is null ? (double?)null : amount > 0 ? Math.Log((double)amount) : floor)];
    }

    public static (double Mean, double Deviation) Moments(IReadOnlyCollection<double> values)
    {
        var mean = values.DefaultIfEmpty().Average();
        return (mean, Math.Sqrt(values.Select(value => (value - mean) * (value - mean)).DefaultIfEmpty().Average()));
    }
}
