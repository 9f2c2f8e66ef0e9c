namespace NegotiationApp.Storage.Tables;

/// <summary>
/// A session or a desk that was once copied here from another database. It outlives them, so that copying again does not
/// bring back what has been deleted since.
/// </summary>
internal sealed record CopiedRow(string Id);
