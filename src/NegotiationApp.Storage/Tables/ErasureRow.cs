namespace NegotiationApp.Storage.Tables;

/// <summary>
/// A party's answers are to be erased, at their request or by retention. This is stored first, so that a crash cannot
/// lose it.
/// </summary>
internal sealed record ErasureRow(Guid SessionId, Party Party, int Version)
{
    public bool IsDone { get; init; }
}
