namespace Simulation;

/// <summary>How a simulated person errs. The sizes are assumptions, not measurements.</summary>
internal sealed record Fallibility(string Name)
{
    public static Fallibility None { get; } =
        new("Exact") { OneItem = 0, ManyItems = 0, Slips = 0, LooksEqual = 0, AmountError = 0, OrderError = 0 };

    public static Fallibility Usual { get; } = new("Usual");

    public static Fallibility Generous { get; } = new("Four or five stars for nearly all") { TierShares = [0.5, 0.38, 0.06, 0.04, 0.02] };

    public static Fallibility Whimsical { get; } = new("Stars for liking, not worth") { Whim = 0.7 };

    public static Fallibility Hasty { get; } = new("No better at a handful") { OneItem = 0.21 };

    /// <summary>The error in judging a side of one item, in logs.</summary>
    public double OneItem { get; init; } = 0.1;

    /// <summary>The error that it grows to, by ten items.</summary>
    public double ManyItems { get; init; } = 0.21;

    public double Slips { get; init; } = 1 / 40.0;

    /// <summary>Sides that seem closer than this, in logs, are called equal.</summary>
    public double LooksEqual { get; init; } = 0.04;

    public double StarError { get; init; } = 0.3;

    public double OrderError { get; init; } = 0.3;

    public double AmountError { get; init; } = 0.35;

    /// <summary>How much of an item's price is left out of its stars.</summary>
    public double Whim { get; init; }

    public double[] TierShares { get; init; } = [0.2, 0.2, 0.2, 0.2, 0.2];

    public bool IsExact => ManyItems == 0;

    public double SideError(int items) => OneItem + ((ManyItems - OneItem) * Math.Min(1, Math.Log10(Math.Max(1, items))));
}
