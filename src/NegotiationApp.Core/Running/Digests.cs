using System.Security.Cryptography;
using System.Text.Json;

namespace NegotiationApp.Core.Running;

internal static class Digests
{
    /// <summary>
    /// Equal for the same move sent twice. Absent fields do not count, so a new field leaves stored digests valid.
    /// </summary>
    public static string Digest(this Move move)
    {
        var sorted = move with
        {
            Bundle = move.Bundle?.Order().ToList(),
            Take = move.Take?.Order().ToList(),
            Items = move.Items?.Order().ToList(),
        };
        var hash = SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(sorted, EventJson.Options));
        return Convert.ToHexStringLower(hash, 0, 12);
    }
}
