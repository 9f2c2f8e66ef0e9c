using StackExchange.Redis;

namespace NegotiationApp.Server.Nodes;

internal static class RedisAddress
{
    /// <summary>From the client's own form, or from the URL that hosts hand out. Null if it is neither.</summary>
    public static ConfigurationOptions? Parse(string setting)
    {
        try
        {
            var options = setting.Split("://", 2)[0] is "redis" or "rediss"
                ? FromUrl(new Uri(setting))
                : ConfigurationOptions.Parse(setting);
            var isOtherUrl = options.EndPoints.Any(each => $"{each}".Contains("//", StringComparison.Ordinal));
            return options.EndPoints.Count > 0 && !isOtherUrl ? options : null;
        }
        catch (Exception malformed) when (malformed is ArgumentException or FormatException)
        {
            return null;
        }
    }

    private static ConfigurationOptions FromUrl(Uri url)
    {
        var login = Array.ConvertAll(url.UserInfo.Split(':', 2), Uri.UnescapeDataString);
        return new ConfigurationOptions
        {
            EndPoints = { { url.IdnHost, url.Port > 0 ? url.Port : 6379 } },
            User = login.Length > 1 ? TextChecks.OrNull(login[0]) : null,
            Password = TextChecks.OrNull(login[^1]),
            Ssl = url.Scheme == "rediss",
        };
    }
}
