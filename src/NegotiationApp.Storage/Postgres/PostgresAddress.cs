using System.Text.RegularExpressions;
using Npgsql;

namespace NegotiationApp.Storage.Postgres;

internal static partial class PostgresAddress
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
        ["krbsrvname"] = "Kerberos Service Name",
        ["target_session_attrs"] = "Target Session Attributes",
        ["keepalives"] = "Tcp Keepalive",
        ["keepalives_idle"] = "Tcp Keepalive Time",
        ["keepalives_interval"] = "Tcp Keepalive Interval",
    };

    // Tuning that Npgsql lacks. A parameter that it lacks and that bears on security is refused instead.
    private static readonly string[] Ignored =
        ["keepalives_count", "tcp_user_timeout", "fallback_application_name", "sslcompression", "sslsni"];

    /// <summary>
    /// A connection string, from one or from the URL that hosts hand out. Null if it is neither: the parsers' own
    /// messages quote the password.
    /// </summary>
    public static string? Parse(string setting)
    {
        try
        {
            var parsed = Url().Match(setting) is { Success: true } url ? FromUrl(url) : new(setting);
            if (parsed.Host?.Contains(',', StringComparison.Ordinal) is false)
            {
                // With one host there is none to choose, and Npgsql refuses to be asked.
                parsed.TargetSessionAttributes = null;
            }

            return string.IsNullOrEmpty(parsed.Host) ? null : parsed.ConnectionString;
        }
        catch (Exception malformed)
            when (malformed is ArgumentException or FormatException or KeyNotFoundException or OverflowException)
        {
            return null;
        }
    }

    private static NpgsqlConnectionStringBuilder FromUrl(Match url)
    {
        string? Part(string name) =>
            url.Groups[name].Length > 0 ? Uri.UnescapeDataString(url.Groups[name].Value) : null;

        var parsed = new NpgsqlConnectionStringBuilder
        {
            Host = Part("hosts"),
            Username = Part("user"),
            Password = Part("password"),
            Database = Part("database"),
        };
        if (OneHost().Match(parsed.Host ?? "") is { Success: true } one)
        {
            parsed.Host = one.Groups["name"].Value;
            parsed["Port"] = TextChecks.OrNull(one.Groups["port"].Value);
        }

        foreach (var pair in url.Groups["query"].Value.Split('&', StringSplitOptions.RemoveEmptyEntries))
        {
            var (name, value) = pair.Split('=', 2) is [var key, var text]
                ? (key, Uri.UnescapeDataString(text))
                : throw new FormatException();
            Set(parsed, name, value);
        }

        return parsed;
    }

    private static void Set(NpgsqlConnectionStringBuilder parsed, string name, string value)
    {
        if ((name, value) is ("sslrootcert", "system"))
        {
            // Npgsql trusts the system's authorities unless it is given a file.
            parsed.SslMode = SslMode.VerifyFull;
        }
        else if (!Ignored.Contains(name))
        {
            parsed[Renamed.GetValueOrDefault(name) ?? name.Replace("_", "", StringComparison.Ordinal)] = name switch
            {
                "sslmode" => value.Replace("-", "", StringComparison.Ordinal),
                "keepalives" => value != "0",
                "load_balance_hosts" => value == "random",
                _ => value,
            };
        }
    }

    // Not a Uri, which has room for only one host.
    [GeneratedRegex("""
        ^postgres(ql)?://
        ( (?<user>[^:@/]*) (:(?<password>[^@/]*))? @ )?
        (?<hosts> ( (\[[^\]]+\]|[^:,/?@]+) (:[0-9]{1,5})? (,|(?=[/?]|$)) )* )
        ( /(?<database>[^?]*) )?
        ( \?(?<query>.*) )? $
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Url();

    [GeneratedRegex(@"^(\[(?<name>[^\]]+)\]|(?<name>[^:,]+))(:(?<port>[0-9]+))?$")]
    private static partial Regex OneHost();
}
