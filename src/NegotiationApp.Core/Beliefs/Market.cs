namespace NegotiationApp.Core.Beliefs;

/// <summary>What the list's values suggest: each item's log value is normal around its listed one.</summary>
internal sealed class Market
{
    // How far, in logs, worth usually strays from a listed value, and how far apart items with none usually are.
    private const double UsualLiking = 0.6;
    private const double UsualSpread = 1.0;

    private readonly double?[] logs;
    private readonly double unpricedDeviation;

    public Market(decimal?[] prices)
    {
        logs = prices.Count(price => price > 0) > 1 ? CentredLogs(prices) : new double?[prices.Length];
        var variance = logs.OfType<double>().Select(log => log * log).DefaultIfEmpty().Average();
        unpricedDeviation = Math.Max(UsualSpread, Math.Sqrt(Math.Min(variance, 3) + (UsualLiking * UsualLiking)));
        PricedShare = logs.Count(log => log is not null) / (double)Math.Max(1, logs.Length);
    }

    public double PricedShare { get; }

    /// <summary>Logs of amounts, less their mean. Zero counts as a small fraction of the typical amount.</summary>
    public static double?[] CentredLogs(decimal?[] amounts)
    {
        const double Range = 12;
        var positive = amounts.Where(amount => amount > 0).Select(amount => Math.Log((double)amount!));
        var centre = positive.DefaultIfEmpty().Average();
        double Centred(decimal amount) =>
            amount > 0 ? Math.Clamp(Math.Log((double)amount) - centre, -Range, Range) : -4;
        return [.. amounts.Select(amount => amount is { } known ? Centred(known) : (double?)null)];
    }

    public double Listed(int at) => logs[at] ?? 0;

    public double Deviation(int at) => logs[at] is null ? unpricedDeviation : UsualLiking;
}
