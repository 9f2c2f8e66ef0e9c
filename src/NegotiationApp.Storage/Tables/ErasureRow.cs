namespace NegotiationApp.Storage.Tables;

/// <summary>A party's answers are to be cleared from the log. It is stored first, so that a crash cannot lose the wish.</summary>
internal sealed record ErasureRow(Guid SessionId, Party Party, int Version)
{
    public bool IsDone { get; init; }
}
