namespace NegotiationApp.Core.State;

/// <summary>A party's place in a session.</summary>
internal sealed record Seat
{
    /// <summary>
    /// Counts the seat's secrets. Only one made for the current number opens it, so the log alone revokes a link.
    /// </summary>
    public int Link { get; init; }

    public DateTimeOffset? TakenAt { get; init; }

    public DateTimeOffset? ReissuedAt { get; init; }

    /// <summary>
    /// The version at which the seat was last reissued. Private events before it are shown to no one.
    /// </summary>
    public int HeldSince { get; init; }

    /// <summary>The versions at which the advisers' links that still work were made.</summary>
    public ImmutableList<int> Advisers { get; init; } = [];
}
