namespace NegotiationApp.Core.Rules;

/// <summary>Which move a step came from, so that a repeat of it is recognised. A null party is the mediator.</summary>
internal sealed record Receipt(Party? Party, string PromptId, string Digest)
{
    /// <summary>For a step that is no move, such as a new link. The blank id cannot clash with a move's.</summary>
    public static Receipt WithoutMove(Party? by) => new(by, "", "");
}

/// <summary>
/// One move and all that followed from it. Steps are stored whole, and numbered by the session's version.
/// </summary>
/// <param name="Hash">The head of the public chain after this step, or null if nothing public happened.</param>
internal sealed record Step(
    int Version, DateTimeOffset At, Receipt? Receipt, IReadOnlyList<SessionEvent> Events, string? Hash = null)
{
    /// <summary>The length of its events as they are stored.</summary>
    [JsonIgnore]
    public int Size { get; init; }
}
