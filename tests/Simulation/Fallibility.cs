namespace Simulation;

/// <summary>
/// How a simulated person errs. Sizes are standard deviations in natural logs, for the median person.
/// </summary>
internal sealed record Fallibility(string Name)
{
    public static Fallibility None { get; } =
        new("Exact") { OneItem = 0, ManyItems = 0, Slips = 0, LooksEqual = 0, AmountError = 0, OrderError = 0 };

    /// <summary>Sizes that were assumed, with no lasting error in them.</summary>
    public static Fallibility Assumed { get; } = new("Assumed");

    /// <summary>
    /// Sizes fitted to laboratory studies, which docs/figures.md credits. They show a lasting gap between what people
    /// state and what they choose, but not which is right, so it is shared evenly here.
    /// </summary>
    public static Fallibility Measured { get; } = new("Measured")
    {
        OneItem = 0.11,
        ManyItems = 0.27,
        Slips = 0.005,
        LooksEqual = 0.03,
        StarError = 0.22,
        OrderError = 0.22,
        AmountError = 0.22,
        WorseWhenCheap = 0.4,
        LastingInChoices = 0.15,
        LastingInRatings = 0.15,
        Together = (0.87, 0.1),
        BetweenPeople = 0.5,
    };

    /// <summary>What someone keeps choosing is what they want.</summary>
    public static Fallibility Kind { get; } = Measured with
    {
        Name = "Kind",
        OneItem = 0.1,
        ManyItems = 0.245,
        LastingInChoices = 0,
        LastingInRatings = 0.21,
        Together = (1, 0),
    };

    /// <summary>Members of the public, choosing among household goods in about a second.</summary>
    public static Fallibility Harsh { get; } = Measured with
    {
        Name = "Harsh",
        OneItem = 0.25,
        ManyItems = 0.61,
        StarError = 0.24,
        OrderError = 0.24,
        AmountError = 0.24,
        LastingInChoices = 0.39,
        LastingInRatings = 0.39,
    };

    public static Fallibility Generous { get; } =
        Measured with { Name = "Four or five stars for nearly all", TierShares = [0.5, 0.38, 0.06, 0.04, 0.02] };

    public static Fallibility Whimsical { get; } = Measured with { Name = "Stars for liking, not worth", Whim = 0.7 };

    /// <summary>The error in judging a side of one item, in logs.</summary>
    public double OneItem { get; init; } = 0.1;

    /// <summary>The error that it grows to, by six items.</summary>
    public double ManyItems { get; init; } = 0.21;

    public double Slips { get; init; } = 1 / 40.0;

    /// <summary>Sides that seem closer than this, in logs, are called equal.</summary>
    public double LooksEqual { get; init; } = 0.04;

    public double StarError { get; init; } = 0.3;

    public double OrderError { get; init; } = 0.3;

    public double AmountError { get; init; } = 0.35;

    /// <summary>The error of a rating grows as an item's worth to minus this power.</summary>
    public double WorseWhenCheap { get; init; }

    /// <summary>
    /// An error for each item that is the same in every comparison, so that asking again does not mend it.
    /// </summary>
    public double LastingInChoices { get; init; }

    public double LastingInRatings { get; init; }

    /// <summary>What several items seem worth over their sum, and how far people differ in that.</summary>
    public (double Mean, double Spread) Together { get; init; } = (1, 0);

    /// <summary>How far people differ in the size of all their errors.</summary>
    public double BetweenPeople { get; init; } = 0.25;

    /// <summary>How much of an item's price is left out of its stars.</summary>
    public double Whim { get; init; }

    public double[] TierShares { get; init; } = [0.2, 0.2, 0.2, 0.2, 0.2];

    public bool IsExact => ManyItems == 0;

    public double SideError(int items) =>
        OneItem + ((ManyItems - OneItem) * (Math.Sqrt(Math.Clamp(items, 1, 6)) - 1) / (Math.Sqrt(6) - 1));
}
