using System.Collections.Immutable;

namespace NegotiationApp.Contracts.Views;

/// <summary>How a case came to be as it is. Only pages and documents get it.</summary>
internal sealed record CaseHistory
{
    /// <summary>For pages. Programs read the events route, so that a view does not grow with the session.</summary>
    public IReadOnlyList<Happening> Timeline { get; init; } = [];

    public ImmutableDictionary<int, ItemEdit> Edits { get; init; } = ImmutableDictionary<int, ItemEdit>.Empty;

    /// <summary>The list with which the session was created.</summary>
    public ItemList FirstListed { get; init; } = ItemList.Empty;

    /// <summary>The terms that were on the table before the latest were suggested.</summary>
    public AgreementTerms? EarlierTerms { get; init; }

    /// <summary>Set if someone signed this outcome under an earlier release, whose words then stay.</summary>
    public EarlierSigning? AsSignedEarlier { get; init; }

    public EarlierCase? Follows { get; init; }

    public bool HasFollowUp { get; init; }

    public bool HasHadASplit { get; init; }
}
