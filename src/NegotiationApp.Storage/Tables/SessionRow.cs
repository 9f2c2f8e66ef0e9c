namespace NegotiationApp.Storage.Tables;

/// <summary>What every other row of a session hangs from, so that one delete removes them all.</summary>
internal sealed class SessionRow
{
    public Guid Id { get; init; }

    /// <summary>When to see whether the session should go, in Unix milliseconds. The log has the last word.</summary>
    public long? ExpiresAt { get; init; }
}
