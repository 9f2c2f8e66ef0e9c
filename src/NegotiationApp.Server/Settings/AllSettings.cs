namespace NegotiationApp.Server.Settings;

/// <summary>Every section that is ours. Checking, warnings and --help all follow from this list.</summary>
internal static partial class AllSettings
{
    public static readonly SettingsSection<SiteOptions> Site = new("");
    public static readonly SettingsSection<StorageOptions> Storage = new("Storage");
    public static readonly SettingsSection<ConnectionOptions> Connections = new("ConnectionStrings");
    public static readonly SettingsSection<MailOptions> Mail = new("Mail");
    public static readonly SettingsSection<ImportsOptions> Imports = new("Imports");

    private static readonly SettingsSection[] Sections =
    [
        Site,
        Storage,
        Connections,
        Mail,
        Imports,
        new SettingsSection<ProxyOptions>("Proxy"),
        new SettingsSection<RetentionOptions>("Retention"),
        new SettingsSection<SessionsOptions>("Sessions"),
        new SettingsSection<RateLimitsOptions>("RateLimits"),
        new SettingsSection<HelpOptions>("Help"),
        new SettingsSection<PrivacyOptions>("Privacy"),
    ];

    public static IEnumerable<Setting> Each => Sections.SelectMany(section => section.Settings);

    public static string? Problem(IConfiguration given) => Problem(given, Sections) ?? LogLevelProblem(given);

    public static string? Problem(IConfiguration given, params SettingsSection[] sections) =>
        sections.Select(section => section.Problem(given)).FirstOrDefault(problem => problem is not null);

    public static IEnumerable<string> Warnings(IConfiguration given) =>
        from section in Sections
        from name in section.UnknownNames(given)
        let known = string.Join(", ", section.Settings.Select(setting => setting.Property.Name))
        select $"{name} is not a setting, and is ignored. {section.Name} has: {known}.";

    public static void AddSettings(this WebApplicationBuilder builder)
    {
        // The framework reads these itself, and would not take a blank for an absent one.
        foreach (var name in Site.Settings.Select(setting => setting.Name).Concat(LogLevelNames(builder.Configuration)))
        {
            builder.Configuration[name] = TextChecks.OrNull(builder.Configuration[name]);
        }

        Array.ForEach(Sections, section => section.AddTo(builder.Services, builder.Configuration));
    }

    public static void WarnOfUnknownSettings(this WebApplication app)
    {
        foreach (var warning in Warnings(app.Configuration))
        {
            LogUnknown(app.Logger, warning);
        }
    }

    private static List<string> LogLevelNames(IConfiguration given) =>
    [
        .. given.GetSection("Logging").AsEnumerable()
            .Select(setting => setting.Key)
            .Where(name => name.Contains(":LogLevel:", StringComparison.OrdinalIgnoreCase)),
    ];

    private static string? LogLevelProblem(IConfiguration given) => LogLevelNames(given)
        .Where(
            name =>
                TextChecks.OrNull(given[name]) is { } level && !Enum.TryParse<LogLevel>(level, ignoreCase: true, out _))
        .Select(name => $"{name} must be one of {string.Join(", ", Enum.GetNames<LogLevel>())}.")
        .FirstOrDefault();

    [LoggerMessage(LogLevel.Warning, "{Warning}")]
    private static partial void LogUnknown(ILogger logger, string warning);
}
