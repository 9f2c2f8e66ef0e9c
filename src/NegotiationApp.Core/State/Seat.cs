namespace NegotiationApp.Core.State;

/// <summary>A party's place in a session.</summary>
internal sealed record Seat
{
    /// <summary>
    /// Goes up each time the seat's link is replaced. A link works only if it was made for the current number.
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

    /// <summary>When the list was first looked at through an invitation, and that invitation's number.</summary>
    public (DateTimeOffset At, int Link)? LookedAt { get; init; }
}
