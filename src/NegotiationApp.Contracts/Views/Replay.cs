namespace NegotiationApp.Contracts.Views;

/// <summary>
/// One event of a replay. <paramref name="Key"/> counts public events, then the viewer's own after the last of those
/// ("7", "7.2"), so it means the same to everyone and tells nothing of what is hidden.
/// </summary>
internal sealed record Frame(
    string Key, DateTimeOffset At, Phrase Sentence, bool IsPrivate, SessionView View, ByParty<Bundle> Sides);

/// <summary>A bundle that is enough for <paramref name="EnoughFor"/> and not for the other.</summary>
internal sealed record Parting(Party EnoughFor, Bundle Bundle);

internal sealed record Replay(IReadOnlyList<Frame> Frames, IReadOnlyList<Parting>? Partings);
