using System.CommandLine;
using NegotiationApp.Server.Hosting;
using NegotiationApp.Server.Mail;

namespace NegotiationApp.Server.CommandLine;

internal static class TestMailCommand
{
    public const string Verb = "test-mail";

    private static readonly Letter Test = new("Undercut: a test", "Undercut can send mail with these settings.\n");

    public static Command Create()
    {
        var address = new Argument<string>("ADDRESS") { Description = "Where to send it." };
        var command = new Command(Verb, "Send one mail with the Mail settings, and say what went wrong.") { address };
        command.SetAction(async (parsed, stop) =>
        {
            var (exitCode, report) =
                await RunAsync(Commands.SettingsOf(parsed), parsed.GetRequiredValue(address), stop);
            var console = parsed.InvocationConfiguration;
            Terminal.Write(exitCode == 0 ? console.Output : console.Error, report);
            return exitCode;
        });
        return command;
    }

    private static async Task<(int ExitCode, string[] Report)> RunAsync(
        IConfiguration settings, string typed, CancellationToken stop)
    {
        var address = Addresses.Parse(typed);
        var obstacle = AllSettings.Problem(settings, AllSettings.Site, AllSettings.Mail)
            ?? (AllSettings.Mail.Read(settings).IsOn ? Words.English.Of(address.Refusal) : "Mail:Host is not set.");
        string[] warnings = [.. AllSettings.Warnings(settings)];
        if (obstacle is not null)
        {
            return (Startup.BadSetting, [.. warnings, $"No mail was sent. {obstacle}"]);
        }

        // Someone is waiting at the terminal.
        var smtp = new Smtp(
            AllSettings.Mail.Read(settings), Options.Create(AllSettings.Site.Read(settings)), TimeProvider.System)
        {
            ToGreet = TimeSpan.FromSeconds(30),
        };
        return await smtp.SendAsync(Test, address.Value!, stop) switch
        {
            null => (0, [.. warnings, $"The server took a mail for {address.Value}. If none arrives, look in the spam folder."]),
            { Reply: null } fault => (Startup.Failed, [.. warnings, $"No mail was sent. {fault.Cause}"]),
            var fault => (Startup.Failed, [.. warnings, $"No mail was sent. {fault.Cause}", $"It said: {fault.Reply}"]),
        };
    }
}
