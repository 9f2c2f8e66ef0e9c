using System.Text.Json.Serialization;

namespace NegotiationApp.Storage.Tables;

/// <summary>A private word, or a mediator's note. It is kept out of the log, so that no version counts it.</summary>
/// <param name="Thread">The party that it is from or to. The mediator's own thread holds their notes.</param>
/// <param name="HeldSince">That of the party's seat at the time, so that a later holder is not shown it.</param>
internal sealed record MessageRow(Guid SessionId, Holder Thread, int HeldSince, bool FromMediator, long At, string Text)
{
    public Guid Id { get; init; } = Guid.NewGuid();

    /// <summary>Its place in the session's messages, since two can share a millisecond.</summary>
    public int Number { get; init; }

    public bool IsRead { get; init; }

    /// <summary>The party has taken it off their own screen. The mediator still has it.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsHidden { get; init; }
}
