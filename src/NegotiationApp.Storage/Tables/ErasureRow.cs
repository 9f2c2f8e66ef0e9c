namespace NegotiationApp.Storage.Tables;

/// <summary>
/// A party has asked for their answers to be erased. The request is stored first, so that a crash cannot lose it.
/// </summary>
internal sealed record ErasureRow(Guid SessionId, Party Party, int Version)
{
    public bool IsDone { get; init; }
}
