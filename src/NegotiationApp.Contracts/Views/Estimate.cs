namespace NegotiationApp.Contracts.Views;

/// <summary>
/// What a party's own ratings and answers suggest about a side: its likely share of the pile, from low to high.
/// </summary>
/// <param name="Order">The pile, with what seems to matter most to them first.</param>
internal sealed record Estimate(double Low, double High, IReadOnlyList<int> Order)
{
    /// <summary>The side may well be less than this party's share.</summary>
    public bool IsCloseCall { get; init; }

    public List<int> Ranked(Bundle side) => [.. Order.Where(side.Contains)];
}

/// <summary>
/// Help with a whole question. It uses nothing of the other party's, and is worked out only when a screen asks.
/// </summary>
internal interface IHunch
{
    Estimate About(Bundle side, Bundle rest);
}
