namespace NegotiationApp.Web.Deadlocks;

/// <summary>A sealed bid on its way: first the prices, then one look at them.</summary>
internal sealed class BidForm(IReadOnlyList<BidLine> lines)
{
    public IReadOnlyList<BidLine> Lines => lines;

    public bool IsBeingChecked { get; set; }

    public Refusal? Obstacle =>
        lines.FirstOrDefault(line => !line.IsAnswered) is { } open ? Refusal.Invalid(Why.AmountUnclear, open.Name) : null;

    /// <summary>The worst that can follow, once every line is answered.</summary>
    public Func<Balance> Worst { get; init; } = null!;
}
