namespace NegotiationApp.Importer.Items;

/// <summary>
/// How likely a figure is to equal a sum of others by accident. 100 and 200 make 300 on many lists; 8,420.15 and 900
/// make 9,320.15 on few.
/// </summary>
internal static class Coincidence
{
    /// <summary>Below this, it is worth a question.</summary>
    public const decimal Unlikely = 0.05m;

    /// <summary>Below this, it is also what is assumed.</summary>
    public const decimal Remote = 0.002m;

    /// <param name="tries">How many other sums it might as well have equalled.</param>
    public static decimal Of(decimal sum, IEnumerable<decimal> parts, int tries) =>
        tries * parts.Aggregate(Math.Abs(sum), (step, part) => CommonStep(step, Math.Abs(part))) / Math.Abs(sum);

    private static decimal CommonStep(decimal one, decimal other) => other == 0 ? one : CommonStep(other, one % other);
}
