using System.CommandLine;
using System.CommandLine.Help;

namespace NegotiationApp.Server.CommandLine;

/// <summary>The verbs. With none, the app serves, and its arguments are ASP.NET Core settings.</summary>
internal static class Commands
{
    private static readonly string[] OwnWords =
        ["--help", "-h", "-?", "--version", VerifyCommand.Verb, BackupCommand.Verb, CopyCommand.Verb, TestMailCommand.Verb];

    public static bool Handles(string[] args) =>
        args.Intersect(OwnWords).Any()
            || (args is [var first, ..] && !first.StartsWith('-') && !first.Contains('=', StringComparison.Ordinal));

    /// <summary>The settings that the server would have, given the same ones on its command line.</summary>
    public static IConfiguration SettingsOf(ParseResult parsed) => new ConfigurationBuilder()
        .AddJsonFile(Path.Combine(AppContext.BaseDirectory, "appsettings.json"), optional: true)
        .AddEnvironmentVariables()
        .AddInMemoryCollection(
            from option in parsed.RootCommandResult.Command.Options.OfType<Option<string>>()
            where parsed.GetResult(option) is not null
            select KeyValuePair.Create(option.Name.TrimStart('-'), parsed.GetValue(option)))
        .Build();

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
            TestMailCommand.Create(),
        };
        foreach (var setting in AllSettings.Each)
        {
            root.Add(new Option<string>($"--{setting.Name}")
            {
                Description = setting.Meaning,
                Hidden = setting.Meaning is null,
                HelpName = "value",
                Recursive = true,
            });
        }

        return root.Parse([.. args.SelectMany(SplitSetting)])
            .InvokeAsync(new() { Output = output ?? Console.Out, Error = output ?? Console.Error });
    }

    // The parser would split "--Mail:Port=25" at its colon. The server takes a name in either case, so this does too.
    private static string[] SplitSetting(string argument)
    {
        var parts = argument.Split('=', 2);
        var isOption = argument.StartsWith("--", StringComparison.Ordinal) || parts.Length == 2;
        var setting = AllSettings.Each.FirstOrDefault(
            each => each.Name.Equals(parts[0].TrimStart('-'), StringComparison.OrdinalIgnoreCase));
        return isOption && setting is not null ? [$"--{setting.Name}", .. parts[1..]] : [argument];
    }
}
