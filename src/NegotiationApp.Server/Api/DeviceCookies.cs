namespace NegotiationApp.Server.Api;

/// <summary>
/// The secrets of one kind that a browser remembers, each in a cookie of its own. Cookies ignore ports, so some may
/// belong to another instance on this host. A secret that this one does not know is therefore left alone.
/// </summary>
internal sealed class DeviceCookies(HttpContext http, string prefix, int most)
{
    // A proxy's buffer for response headers can be as small as 4 KB. The rest go with later responses.
    private const int MostRemovalsAtOnce = 10;
    private const int LongestSecret = 64;

    private int removals;

    /// <summary>Browsers send the oldest first.</summary>
    public List<string> NewestFirst { get; } =
        [.. Named(http, prefix).Select(cookie => cookie.Value).Distinct().TakeLast(2 * most).Reverse()];

    private CookieOptions Options =>
        new() { HttpOnly = true, SameSite = SameSiteMode.Strict, Secure = http.Request.IsHttps, Path = "/device" };

    /// <summary>Together with the desks, within the 8 KB of cookies that a proxy passes on.</summary>
    public static DeviceCookies Seats(HttpContext http) => new(http, "seat", 100);

    public static DeviceCookies Desks(HttpContext http) => new(http, "desk", 10);

    /// <param name="opens">When there is no room, a secret that opens nothing here goes before one that does.</param>
    public async Task RememberAsync(string? secret, Func<string, Task<bool>> opens)
    {
        if (secret is not { Length: > 0 and <= LongestSecret })
        {
            return;
        }

        var oldestFirst = NewestFirst.Where(other => other != secret).Reverse().ToList();
        if (oldestFirst.Count >= most)
        {
            var working =
                await oldestFirst.ToAsyncEnumerable().Where(async (other, _) => await opens(other)).ToListAsync();
            oldestFirst.Except(working).Concat(working).SkipLast(most - 1).ToList().ForEach(Forget);
        }

        // 400 days is the most that browsers allow.
        http.Response.Cookies.Append(
            $"{prefix}.{LinkSecrets.Hash(secret)[..12]}", secret, new(Options) { MaxAge = TimeSpan.FromDays(400) });
    }

    public void Forget(string? secret)
    {
        foreach (var (name, _) in Named(http, prefix).Where(cookie => cookie.Value == secret))
        {
            if (removals++ < MostRemovalsAtOnce)
            {
                http.Response.Cookies.Delete(name, Options);
            }
        }
    }

    // Format 2 kept its one desk under the bare prefix.
    private static IEnumerable<KeyValuePair<string, string>> Named(HttpContext http, string prefix) =>
        http.Request.Cookies.Where(cookie => cookie.Key.Split('.')[0] == prefix);
}
