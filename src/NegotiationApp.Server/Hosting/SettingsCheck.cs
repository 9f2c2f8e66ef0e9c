using System.Globalization;
using NegotiationApp.Server.Nodes;
using NegotiationApp.Storage.Postgres;

namespace NegotiationApp.Server.Hosting;

/// <summary>Checks every setting before anything uses one. No value is repeated, since it may be a secret.</summary>
internal static class SettingsCheck
{
    public const string PostgresForm =
        "must be a connection string with a Host, "
        + "or a URL such as postgres://user:password@host/database with its password percent-encoded.";

    private const string WholeAddress = "must be a whole address, such as https://undercut.example.org.";
    private const string TrueOrFalse = "must be true or false.";
    private const string Seconds = "must be a whole number of seconds, such as 600.";
    private const string Ports = "must be port numbers, with semicolons between.";

    private static readonly (string Name, Func<string, bool> IsGood, string Form)[] Rules =
    [
        ("urls", value => Each(value).All(IsListeningAddress),
            "must be addresses such as http://localhost:5080, with semicolons between."),
        ("http_ports", value => Each(value).All(port => IsNumber(port, 0, ushort.MaxValue)), Ports),
        ("https_ports", value => Each(value).All(port => IsNumber(port, 0, ushort.MaxValue)), Ports),
        ("PublicUrl", IsWebAddress, WholeAddress),
        ("Storage:Directory", value => !File.Exists(value), "must be a folder, not a file."),
        ("Proxy:Trusted", value => !Proxies.Parse(value).Contains(null),
            "must be addresses or networks such as 10.0.0.0/8, with commas between."),
        ("Retention:Days", value => IsNumber(value, 0, int.MaxValue),
            "must be a whole number of days, such as 30, or 0 for never."),
        ("Retention:AnswersDays", value => IsNumber(value, 0, int.MaxValue),
            "must be a whole number of days, such as 30, or 0 for never."),
        ("Help:Url", IsWebAddress, WholeAddress),
        ("Help:LeaveUrl", IsWebAddress, WholeAddress),
        ("Privacy:Url", IsWebAddress, WholeAddress),
        ("RateLimits:Enabled", IsFlag, TrueOrFalse),
        ("ConnectionStrings:Postgres", value => PostgresAddress.Parse(value) is not null, PostgresForm),
        ("ConnectionStrings:Redis", value => RedisAddress.Parse(value) is not null,
            "must be like host:6379,password=secret, or a URL such as redis://:password@host:6379."),
        ("OTEL_EXPORTER_OTLP_ENDPOINT", IsWebAddress, WholeAddress),
        ("Mail:Host", value => Uri.CheckHostName(value) != UriHostNameType.Unknown,
            "must be a host's name or address, without a port."),
        ("Mail:Port", value => IsNumber(value, 1, ushort.MaxValue), "must be a port number, such as 587."),
        ("Mail:From", value => MimeKit.MailboxAddress.TryParse(value, out var from) && from.Domain.Length > 0,
            "must be an email address."),
        ("Mail:Tls", IsFlag, TrueOrFalse),
        ("Mail:DelaySeconds", value => IsNumber(value, 0, 30_000_000), Seconds),
        ("Mail:ReminderSeconds", value => IsNumber(value, 0, 30_000_000), Seconds),
    ];

    /// <summary>What is wrong with the first bad setting, if any. A blank setting becomes an absent one.</summary>
    public static string? Problem(IConfiguration settings)
    {
        foreach (var (name, isGood, form) in Rules.Concat(LogLevels(settings)))
        {
            if (settings[name] is { } given)
            {
                settings[name] = Typed.OrNull(given);
            }

            if (settings[name] is { } value && !isGood(value))
            {
                return $"{name} {form}";
            }
        }

        return settings["Mail:Host"] is not null && settings["Mail:From"] is null
            ? "Mail:From is needed with Mail:Host."
            : null;
    }

    private static List<(string, Func<string, bool>, string)> LogLevels(IConfiguration settings)
    {
        var form = $"must be one of {string.Join(", ", Enum.GetNames<LogLevel>())}.";
        return settings.GetSection("Logging").AsEnumerable()
            .Where(setting => setting.Key.Contains(":LogLevel:", StringComparison.OrdinalIgnoreCase))
            .Select(setting => (setting.Key, (Func<string, bool>)IsLogLevel, form))
            .ToList();
    }

    private static string[] Each(string list) =>
        list.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private static bool IsLogLevel(string value) => Enum.TryParse<LogLevel>(value, ignoreCase: true, out _);

    private static bool IsFlag(string value) => bool.TryParse(value, out _);

    private static bool IsNumber(string value, int least, int most) =>
        int.TryParse(value, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most;

    private static bool IsWebAddress(string value) =>
        Uri.TryCreate(value, UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https";

    // Kestrel takes a port that is no number for part of the host's name, and then listens on every interface.
    private static bool IsListeningAddress(string value)
    {
        var named = value
            .Replace("://*", "://any", StringComparison.Ordinal)
            .Replace("://+", "://any", StringComparison.Ordinal);
        return value.Contains("://unix:/", StringComparison.Ordinal)
            || value.Contains("://pipe:/", StringComparison.Ordinal)
            || (IsWebAddress(named) && new Uri(named).AbsolutePath == "/");
    }
}
