using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace NegotiationApp.Server.Settings;

/// <summary>The settings that belong to no section. ASP.NET Core and OpenTelemetry read most of them.</summary>
internal sealed class SiteOptions
{
    [ConfigurationKeyName("urls")]
    [Description("Where to listen. Default: http://localhost:5080")]
    [ListeningAddresses]
    public string? Urls { get; init; }

    [ConfigurationKeyName("http_ports")]
    [PortNumbers]
    public string? HttpPorts { get; init; }

    [ConfigurationKeyName("https_ports")]
    [PortNumbers]
    public string? HttpsPorts { get; init; }

    [Description("The address to put in invitations and mail")]
    [WebAddress]
    public string? PublicUrl { get; init; }

    [ConfigurationKeyName("OTEL_EXPORTER_OTLP_ENDPOINT")]
    [WebAddress]
    public string? MetricsEndpoint { get; init; }
}

internal sealed class StorageOptions
{
    [Description("Where the SQLite database lives. Default: your application data folder")]
    [Folder]
    public string Directory { get; init; } = Path.Combine(
        Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
        "Undercut");
}

internal sealed class ConnectionOptions
{
    [Description("Use PostgreSQL, for several nodes: a connection string or a URL")]
    [PostgresConnection]
    public string? Postgres { get; init; }

    [Description("Tell other nodes of changes at once")]
    [RedisConnection]
    public string? Redis { get; init; }
}

internal sealed class ProxyOptions
{
    [Description("Addresses or networks of reverse proxies, separated by commas")]
    [Networks]
    public string? Trusted { get; init; }
}

internal sealed class RetentionOptions
{
    // Any more would overflow a date.
    private const int MostDays = 36_500;
    private const string Form = "must be a whole number of days, such as 30, or 0 for never.";

    [Description("Delete sessions unused for this long. Default: never")]
    [Range(0, int.MaxValue, ErrorMessage = Form)]
    public int Days { get; init => field = Math.Min(value, MostDays); }

    [Description("Erase the answers of a finished case unused for this long. Default: never")]
    [Range(0, int.MaxValue, ErrorMessage = Form)]
    public int AnswersDays { get; init => field = Math.Min(value, MostDays); }
}

internal sealed class SessionsOptions
{
    [Description("Let only people with this key create sessions")]
    public string? CreationKey { get; init; }
}

internal sealed class ImportsOptions
{
    [Description("How long reading a PDF or an Office file may take. Default: 7")]
    [Range(1, 600, ErrorMessage = "must be a whole number of seconds, from 1 to 600.")]
    public int Seconds { get; init; } = 7;
}

internal sealed class RateLimitsOptions
{
    [Description("false turns rate limits off, for benchmarks")]
    public bool Enabled { get; init; } = true;
}

internal sealed class HelpOptions
{
    [Description("Where someone who is afraid can get help")]
    [WebAddress]
    public string? Url { get; init; }

    [Description("Where \"Leave quickly\" goes")]
    [WebAddress]
    public string LeaveUrl { get; init; } = "https://www.wikipedia.org/";
}

internal sealed class PrivacyOptions
{
    [Description("Your privacy notice")]
    [WebAddress]
    public string? Url { get; init; }
}
