namespace NegotiationApp.Contracts.Views;

/// <summary>
/// One event of a replay. <paramref name="Key"/> counts public events, then the viewer's own after the last of those
/// ("7", "7.2"), so it means the same to everyone and tells nothing of what is hidden.
/// </summary>
internal sealed record Frame(
    string Key, DateTimeOffset At, Phrase Sentence, bool IsPrivate, SessionView View, ByParty<Bundle> Sides);

internal sealed record Replay(IReadOnlyList<Frame> Frames)
{
    /// <summary>Null for someone who may see no answers.</summary>
    public Proof? Proof { get; init; }
}
