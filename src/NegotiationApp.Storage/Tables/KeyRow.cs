namespace NegotiationApp.Storage.Tables;

/// <summary>
/// What a secret opens. Only its hash is kept. Rows never change: the log says which link is current.
/// </summary>
internal sealed class KeyRow
{
    public required string Hash { get; init; }

    public Guid SessionId { get; init; }

    /// <summary>Null for the mediator.</summary>
    public Party? Party { get; init; }

    public int Link { get; init; }

    public bool IsInvitation { get; init; }

    /// <summary>It reads for <see cref="Party"/>, and does not open their seat.</summary>
    public bool IsAdviser { get; init; }
}
