namespace NegotiationApp.Core.State;

/// <param name="Id">The version at which it was saved, or a number below zero for a draft.</param>
/// <param name="By">Null for the mediator, and for a draft.</param>
internal sealed record OfferedOption(int Id, Party? By, Option Option);

/// <summary>That a party has marked, and what was on offer then. Which they marked is in their secrets.</summary>
internal sealed record Marking(int Version, IReadOnlyList<OfferedOption> Offered);

/// <summary>What everyone knows about the options.</summary>
internal sealed record OptionsState
{
    public static OptionsState None { get; } = new();

    public ImmutableList<OfferedOption> Saved { get; init; } = [];

    public ByParty<Marking?> Markings { get; init; } = new(null, null);

    /// <summary>The version at which each said that they would rather have sealed bids.</summary>
    public ByParty<int?> PreferredBidsAt { get; init; } = new(null, null);

    /// <summary>How often both have marked, with none in common.</summary>
    public int Misses { get; init; }

    /// <summary>The things whose fate both have agreed through an option.</summary>
    public Bundle Agreed { get; init; } = Bundle.Empty;

    public bool AreClaimsAgreed { get; init; }

    /// <summary>Whether an option has settled anything but the claims.</summary>
    public bool HasSettled { get; init; }

    public OptionsState Unmarked() => this with { Markings = new(null, null) };

    public bool IsAskedToMark(Party party) =>
        Markings[party] is null && Markings[party.Other()] is { } theirs && !(PreferredBidsAt[party] > theirs.Version);
}
