namespace NegotiationApp.Server.Guards;

internal static class QuietLogs
{
    private static readonly string[] Silenced =
    [
        // Logs each refused move as an error, and a refusal can quote a private answer. The hub logs its own failures.
        "Microsoft.AspNetCore.SignalR.Internal.DefaultHubDispatcher",

        // Logs the address, secret and all, when a connection drops on the way to it.
        "Microsoft.AspNetCore.Components.Server.Circuits.RemoteNavigationManager",
    ];

    /// <summary>
    /// Below warnings, ASP.NET Core logs addresses and message bodies, which hold tokens and answers.
    /// No logging setting can turn that on.
    /// </summary>
    public static void KeepSecretsOutOfLogs(this WebApplicationBuilder builder) =>
        builder.Mute((category, level) =>
            Silenced.Contains(category) || (level < LogLevel.Warning && MayHoldSecrets(category)));

    /// <summary>Adds a condition to every logging rule. A rule of its own would replace the operator's.</summary>
    public static void Mute(this WebApplicationBuilder builder, Func<string?, LogLevel, bool> isMuted) =>
        builder.Services.PostConfigure<LoggerFilterOptions>(options =>
        {
            options.Rules.Insert(0, new LoggerFilterRule(null, null, options.MinLevel, null));
            for (var i = 0; i < options.Rules.Count; i++)
            {
                var rule = options.Rules[i];
                options.Rules[i] = new LoggerFilterRule(
                    rule.ProviderName,
                    rule.CategoryName,
                    rule.LogLevel,
                    (provider, category, level) =>
                        !isMuted(category, level) && (rule.Filter?.Invoke(provider, category, level) ?? true));
            }
        });

    private static bool MayHoldSecrets(string? category) =>
        category is not null
        && (category.StartsWith("Microsoft.AspNetCore", StringComparison.Ordinal)
            || category.StartsWith("MudBlazor", StringComparison.Ordinal)
            || category == typeof(Api.TokenAuthentication).FullName);
}
