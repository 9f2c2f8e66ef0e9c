namespace NegotiationApp.Contracts.Lists;

/// <summary>Who last changed an item, and at which version. A null party is the mediator.</summary>
internal sealed record ItemEdit(Party? By, int Version)
{
    /// <summary>It ended a dispute.</summary>
    public bool ByBoth { get; init; }

    /// <summary>Nobody has changed the line, but a dispute has made older views of it stale.</summary>
    public bool IsOnlyDisputed { get; init; }
}
