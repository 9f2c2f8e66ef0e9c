using System.Text.Json;
using NegotiationApp.Core.Past;

namespace NegotiationApp.Core.Records;

/// <summary>A step's public events exactly as they were stored, which is what was hashed.</summary>
internal sealed record RecordStep(int Version, DateTimeOffset At, IReadOnlyList<JsonElement> Events, string Hash);

/// <summary>All the public events of a session, and nothing else.</summary>
internal sealed record PublicRecord(int Format, Guid Session, string? Fingerprint, IReadOnlyList<RecordStep> Steps)
{
    /// <summary>Grows only with public events that an earlier release could not check.</summary>
    public const int LatestFormat = 3;

    public static int FormatOf(PublicState state) => state.Rulebook switch
    {
        _ when state.HasFollowUp => LatestFormat,
        EarlierRules { Format: <= 2 } => 1,
        EarlierRules => 2,
        _ => LatestFormat,
    };
}
