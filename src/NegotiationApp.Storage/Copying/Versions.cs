using System.Security.Cryptography;
using System.Text.Json;

namespace NegotiationApp.Storage.Copying;

/// <summary>Digests of one thing: at the last copy, and in each database now. Null where it does not exist.</summary>
internal sealed record Versions(string? AtLastCopy, string? InSource, string? InTarget)
{
    /// <summary>For what format 2 copied, which kept no digest. It equals no other.</summary>
    public const string Unknown = "unknown";

    public CopyResult Result =>
        InSource == InTarget ? CopyResult.AlreadyThere
        : InSource == AtLastCopy ? (InTarget is null ? CopyResult.DeletedSince : CopyResult.AlreadyThere)
        : InTarget == AtLastCopy ? (InSource is null ? CopyResult.Deleted : CopyResult.Copied)
        : InTarget is null && AtLastCopy == Unknown ? CopyResult.DeletedSince
        : CopyResult.Diverged;

    /// <summary>Whether both databases hold the source's version once the result has been carried out.</summary>
    public bool EndsAlike => InSource == InTarget || Result is CopyResult.Copied or CopyResult.Deleted;

    public static string? DigestOf(object? rows) =>
        rows is null ? null : Convert.ToHexStringLower(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(rows)));
}
