namespace NegotiationApp.Storage.Tables;

/// <summary>
/// Something that was copied here from another database, and how it was then. It outlives what it describes, so that
/// the next copy can tell which database has changed or deleted it since.
/// </summary>
/// <param name="Id">A session's id or a desk's hash, or a name made from them.</param>
internal sealed record CopiedRow(string Id)
{
    /// <summary>Tells one SQLite database from another. Null if format 2 made the copy.</summary>
    public string? Source { get; init; }

    /// <summary>Null if format 2 made the copy.</summary>
    public string? Digest { get; init; }
}
