namespace NegotiationApp.Core.State;

/// <summary>What has been settled outside the pile.</summary>
internal sealed record Allotment
{
    public static readonly ByParty<Bundle> Nothing = new(Bundle.Empty, Bundle.Empty);

    /// <summary>Wanted by one party alone in the first pass.</summary>
    public ByParty<Bundle> Uncontested { get; init; } = Nothing;

    /// <summary>Named by one party alone in the original procedure.</summary>
    public ByParty<Bundle> Named { get; init; } = Nothing;

    /// <summary>Won by bids on a single item, for <see cref="Payment"/>.</summary>
    public ByParty<Bundle> Bought { get; init; } = Nothing;

    public Payment? Payment { get; init; }

    /// <summary>
    /// A seat was reissued after <see cref="Payment"/> was fixed, so its holder's own bid no longer vouches for it.
    /// </summary>
    public bool BidDropped { get; init; }

    public Bundle SetAside { get; init; } = Bundle.Empty;

    public ByParty<Bundle> With(ByParty<Bundle> split) =>
        ByParty.Each(party => split[party] | Uncontested[party] | Named[party] | Bought[party]);
}
