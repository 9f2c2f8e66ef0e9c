namespace Benchmarks;

internal static class Statistics
{
    public static double Percentile(this IEnumerable<double> values, double share)
    {
        var sorted = values.Order().ToList();
        return sorted.Count == 0 ? double.NaN : sorted[Math.Max(0, (int)Math.Ceiling(share * sorted.Count) - 1)];
    }

    public static double Mean(this IEnumerable<double> values) => values.DefaultIfEmpty(double.NaN).Average();
}
