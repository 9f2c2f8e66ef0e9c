using Microsoft.Extensions.Caching.Memory;

namespace NegotiationApp.Server.Sessions;

/// <summary>
/// Holds an uploaded list in memory until its page has read it, through a reload too. A page stays with one node, so
/// the file is where the page is.
/// </summary>
internal sealed class HeldUploads : IUploads, IDisposable
{
    private const int MostBytes = 48 * 1024 * 1024;
    private const int LeastSize = 16 * 1024;
    private static readonly TimeSpan Life = TimeSpan.FromMinutes(15);

    private readonly MemoryCache files =
        new(new MemoryCacheOptions { SizeLimit = MostBytes, CompactionPercentage = 0.25 });

    public Result<string> Hold(byte[] file)
    {
        var id = LinkSecrets.New();
        files.Set(
            id,
            file,
            new MemoryCacheEntryOptions
            {
                Size = Math.Max(file.Length, LeastSize),
                AbsoluteExpirationRelativeToNow = Life,
            });
        return files.TryGetValue(id, out _) ? id : new Refusal(RefusalKind.Unavailable, RefusalCode.TooManyUploads);
    }

    public Result<byte[]> Find(string id) =>
        files.Get<byte[]>(id) is { } file ? file : Refusal.Conflict(RefusalCode.UploadGone);

    public void Dispose() => files.Dispose();
}
