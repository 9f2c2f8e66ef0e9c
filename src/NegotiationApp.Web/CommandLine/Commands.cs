using System.CommandLine;

namespace NegotiationApp.Web.CommandLine;

/// <summary>The verbs. With none, the app serves, and its arguments are ASP.NET Core settings.</summary>
internal static class Commands
{
    public static bool Handles(string[] args) =>
        args.Any(arg => arg is "--help" or "-h" or "-?" or "--version") || (args is [var first, ..] && !first.StartsWith('-') && !first.Contains('=', StringComparison.Ordinal));

    public static Task<int> RunAsync(string[] args, TextWriter? output = null)
    {
        var root = new RootCommand("Undercut: two people divide things that cannot be cut in half. With no command, it serves the app.")
        {
            VerifyCommand.Create(),
        };
        return root.Parse(args).InvokeAsync(new() { Output = output ?? Console.Out, Error = output ?? Console.Error });
    }
}
