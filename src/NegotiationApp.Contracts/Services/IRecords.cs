namespace NegotiationApp.Contracts.Services;

internal interface IRecords
{
    const int MostBytes = 64 * 1024 * 1024;

    /// <param name="file">Null for one that was too large to take.</param>
    Task<Result<CheckedRecord>> CheckAsync(byte[]? file, Caller caller);
}

/// <param name="Compare">What a hash from an agreement shows about the record.</param>
internal sealed record CheckedRecord(SessionView View, Replay Replay, Func<string, Result<Sentences>> Compare);
