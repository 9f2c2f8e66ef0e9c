namespace NegotiationApp.Web.Deadlocks;

/// <summary>A sealed bid on its way: first the prices, then one look at them.</summary>
internal sealed class BidForm(IReadOnlyList<BidLine> lines)
{
    public IReadOnlyList<BidLine> Lines => lines;

    public Refusal? Obstacle => lines.Select(line => line.Obstacle).FirstOrDefault(refusal => refusal is not null);

    /// <summary>The worst that can follow, once every line is answered.</summary>
    public Func<Balance> Worst { get; init; } = null!;
}
