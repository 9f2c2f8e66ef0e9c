using Npgsql;

namespace NegotiationApp.Storage.Postgres;

internal static class PostgresAddress
{
    // libpq's names, where Npgsql's are not the same without the underscores.
    private static readonly Dictionary<string, string> Renamed = new()
    {
        ["user"] = "Username",
        ["dbname"] = "Database",
        ["connect_timeout"] = "Timeout",
        ["sslrootcert"] = "Root Certificate",
        ["sslcert"] = "SSL Certificate",
        ["sslkey"] = "SSL Key",
        ["gssencmode"] = "GSS Encryption Mode",
    };

    /// <summary>
    /// A connection string, from one or from the URL that hosts hand out. Null if it is neither: the parsers' own
    /// messages quote the password.
    /// </summary>
    public static string? Parse(string setting)
    {
        try
        {
            var isUrl = setting.Split("://", 2)[0] is "postgres" or "postgresql";
            var parsed = isUrl ? FromUrl(new Uri(setting)) : new NpgsqlConnectionStringBuilder(setting);
            return string.IsNullOrEmpty(parsed.Host) ? null : parsed.ConnectionString;
        }
        catch (Exception malformed)
            when (malformed is ArgumentException or FormatException or KeyNotFoundException or OverflowException)
        {
            return null;
        }
    }

    private static NpgsqlConnectionStringBuilder FromUrl(Uri url)
    {
        var login = Array.ConvertAll(url.UserInfo.Split(':', 2), Uri.UnescapeDataString);
        var parsed = new NpgsqlConnectionStringBuilder
        {
            Host = url.IdnHost,
            Port = url.Port > 0 ? url.Port : NpgsqlConnection.DefaultPort,
            Username = Typed.OrNull(login[0]),
            Password = login.ElementAtOrDefault(1),
            Database = Typed.OrNull(Uri.UnescapeDataString(url.AbsolutePath.TrimStart('/'))),
        };
        foreach (var pair in url.Query.TrimStart('?').Split('&', StringSplitOptions.RemoveEmptyEntries))
        {
            var (name, value) = pair.Split('=', 2) is [var key, var text]
                ? (key, Uri.UnescapeDataString(text))
                : throw new FormatException();
            parsed[Renamed.GetValueOrDefault(name) ?? name.Replace("_", "", StringComparison.Ordinal)] =
                name == "sslmode" ? value.Replace("-", "", StringComparison.Ordinal) : value;
        }

        return parsed;
    }
}
