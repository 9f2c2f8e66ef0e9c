using NegotiationApp.Web.Boards;

namespace NegotiationApp.Web.Replays;

/// <summary>One step of the story.</summary>
/// <param name="Key">As that of a <see cref="Frame"/>, so that it means the same to everyone.</param>
/// <param name="View">The case as it then stood.</param>
internal sealed record Scene(string Key, DateTimeOffset At, string Title, SessionView View, Tableau Tableau)
{
    /// <summary>The event in full, where the title says less.</summary>
    public string? Sentence { get; init; }

    /// <summary>The lesser events that it stands for, which can be opened.</summary>
    public IReadOnlyList<Frame> Details { get; init; } = [];

    public bool IsPrivate { get; init; }
}
