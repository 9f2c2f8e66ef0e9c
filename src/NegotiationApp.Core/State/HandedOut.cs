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

    /// <summary>An earlier split that later play must leave as it is.</summary>
    public ByParty<Bundle> Kept { get; init; } = Nothing;

    /// <summary>What that split was called, unless it was fair.</summary>
    public OutcomeKind? KeptAs { get; init; }

    /// <summary>Whether <see cref="Uncontested"/> stands only if each finds their whole side enough.</summary>
    public bool IsProvisional { get; init; }

    public ByParty<int>? Ticked { get; init; }

    /// <summary>Things that were bid on net of their loans, so that no shortfall is left to credit.</summary>
    public Bundle NetOfLoans { get; init; } = Bundle.Empty;

    /// <summary>Those of them that one party took at the listed value, since the other could not buy.</summary>
    public Bundle AtListed { get; init; } = Bundle.Empty;

    /// <summary>Those of them that nobody bought. They are among <see cref="SetAside"/>.</summary>
    public Bundle Sold { get; init; } = Bundle.Empty;

    public Payment? Payment { get; init; }

    /// <summary>
    /// A seat was reissued after <see cref="Payment"/> was fixed, so its holder's own bid no longer vouches for it.
    /// </summary>
    public bool BidDropped { get; init; }

    public Bundle SetAside { get; init; } = Bundle.Empty;

    public bool NeedsWholeCheck => IsProvisional && Uncontested != Nothing;

    /// <summary>What the check of the whole split adds to each side of the pile.</summary>
    public ByParty<Bundle> Checked =>
        ByParty.Each(party => IsProvisional ? Named[party] | Uncontested[party] : Named[party]);

    /// <summary>Items that come back into play only if both agree to undo a result.</summary>
    public Bundle Final => Bought.First | Bought.Second | Kept.First | Kept.Second | Sold;

    public ByParty<Bundle> With(ByParty<Bundle> split) =>
        ByParty.Each(party => split[party] | Uncontested[party] | Named[party] | Bought[party] | Kept[party]);
}
