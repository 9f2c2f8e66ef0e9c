namespace NegotiationApp.Storage.Tables;

/// <summary>A mediator's desk, known only by the hash of its secret.</summary>
internal sealed class DeskRow
{
    public required string Hash { get; init; }
}

internal sealed class DeskCaseRow
{
    public required string DeskHash { get; init; }

    public Guid SessionId { get; init; }

    /// <summary>The case's mediator token, encrypted with a key that only the desk's secret gives.</summary>
    public required byte[] Sealed { get; init; }

    public bool Archived { get; init; }
}
