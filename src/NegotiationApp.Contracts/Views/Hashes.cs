namespace NegotiationApp.Contracts.Views;

internal static class Hashes
{
    /// <summary>A hash in groups of eight, for people to compare.</summary>
    public static string Readable(string hash) => string.Join(' ', hash.Chunk(8).Select(group => new string(group)));
}
