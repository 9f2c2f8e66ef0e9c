using System.Text.Json;

namespace NegotiationApp.Storage.Tables;

/// <summary>One step of the append-only log. A move is one row, so half a move cannot be stored.</summary>
/// <remarks>A new column must also be added to <see cref="Sqlite.StepInsert"/>, which bypasses the model.</remarks>
internal sealed class StepRow
{
    public Guid SessionId { get; init; }

    public int Version { get; init; }

    /// <summary>Unix milliseconds, which SQLite can compare and order.</summary>
    public long At { get; init; }

    public int Format { get; init; }

    public Party? Mover { get; init; }

    public string? PromptId { get; init; }

    public string? Digest { get; init; }

    public required string Events { get; init; }

    public string? Hash { get; init; }

    public static StepRow From(Guid session, Step step) => new()
    {
        SessionId = session,
        Version = step.Version,
        At = step.At.ToUnixTimeMilliseconds(),
        Format = EventJson.FormatVersion,
        Mover = step.Receipt?.Party,
        PromptId = step.Receipt?.PromptId,
        Digest = step.Receipt?.Digest,
        Hash = step.Hash,
        Events = JsonSerializer.Serialize(step.Events, EventJson.Options),
    };

    public Step ToStep()
    {
        if (Format > EventJson.FormatVersion)
        {
            throw new NotSupportedException(
                $"This session was stored in format {Format} by a later release. Upgrade the app to open it.");
        }

        var receipt = PromptId is null || Digest is null ? null : new Receipt(Mover, PromptId, Digest);
        var events = JsonSerializer.Deserialize<SessionEvent[]>(Events, EventJson.Options)!;
        return new Step(
            Version, DateTimeOffset.FromUnixTimeMilliseconds(At), receipt, events, Hash)
        { Size = Events.Length };
    }

    /// <summary>
    /// The public events as stored. Writing them out anew could, in a later release, give other text than was hashed.
    /// </summary>
    public RecordStep ToRecordStep()
    {
        var step = ToStep();
        var stored = JsonSerializer.Deserialize<JsonElement[]>(Events)!;
        return new RecordStep(
            Version, step.At, [.. stored.Where((_, at) => step.Events[at] is not PrivateEvent)], Hash!);
    }
}
