using System.CommandLine;
using System.CommandLine.Help;

namespace NegotiationApp.Server.CommandLine;

/// <summary>The verbs. With none, the app serves, and its arguments are ASP.NET Core settings.</summary>
internal static class Commands
{
    private static readonly (string Name, string Meaning)[] Settings =
    [
        ("--urls", "Where to listen. Default: http://localhost:5080"),
        ("--Storage:Directory", "Where the SQLite database lives. Default: your application data folder"),
        ("--PublicUrl", "The address to put in invitations"),
        ("--Proxy:Trusted", "Addresses or networks of reverse proxies, separated by commas"),
        ("--Retention:Days", "Delete sessions unused for this long. Default: never"),
        ("--Sessions:CreationKey", "Let only people with this key create sessions"),
        ("--Mail:Host", "An SMTP server, with Mail:From and perhaps Mail:Port, Mail:User and Mail:Password"),
        ("--RateLimits:Enabled", "false turns rate limits off, for benchmarks"),
        ("--ConnectionStrings:Postgres", "Use PostgreSQL, for several nodes"),
        ("--ConnectionStrings:Redis", "Tell other nodes of changes at once"),
    ];

    public static bool Handles(string[] args) =>
        args.Any(arg => arg is "--help" or "-h" or "-?" or "--version" or "verify" or "backup" or CopyCommand.Verb)
            || (args is [var first, ..] && !first.StartsWith('-') && !first.Contains('=', StringComparison.Ordinal));

    /// <summary>The server's own settings, under those that a command was given.</summary>
    public static IConfiguration SettingsWith(ParseResult parsed, params Option<string>[] options)
    {
        var given = options.Where(option => parsed.GetValue(option) is not null);
        return new ConfigurationBuilder()
            .AddJsonFile(Path.Combine(AppContext.BaseDirectory, "appsettings.json"), optional: true)
            .AddEnvironmentVariables()
            .AddCommandLine([.. given.Select(option => $"{option.Name}={parsed.GetValue(option)}")])
            .Build();
    }

    public static Task<int> RunAsync(string[] args, TextWriter? output = null)
    {
        var root = new Command(
            "negotiation-app",
            "Undercut: two people divide things that cannot be cut in half. With no command, it serves the app.")
        {
            new HelpOption(),
            new VersionOption(),
            VerifyCommand.Create(),
            BackupCommand.Create(),
            CopyCommand.Create(),
        };
        foreach (var (name, meaning) in Settings)
        {
            root.Add(new Option<string>(name) { Description = meaning, HelpName = "value" });
        }

        return root.Parse(args).InvokeAsync(new() { Output = output ?? Console.Out, Error = output ?? Console.Error });
    }
}
