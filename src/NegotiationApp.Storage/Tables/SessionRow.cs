namespace NegotiationApp.Storage.Tables;

/// <summary>What every other row of a session hangs from, so that one delete removes them all.</summary>
internal sealed class SessionRow
{
    public Guid Id { get; init; }

    /// <summary>When a practice session goes, in Unix milliseconds.</summary>
    public long? ExpiresAt { get; init; }
}
