using System.CommandLine;

namespace NegotiationApp.Web.CommandLine;

internal static class VerifyCommand
{
    public static Command Create()
    {
        var file = new Argument<FileInfo>("FILE") { Description = "A session's public record." }.AcceptExistingOnly();
        var command = new Command("verify", "Check a record's hash chain and public moves, and print its fingerprint and outcome.") { file };
        command.SetAction(parsed => Run(parsed.GetRequiredValue(file), parsed.InvocationConfiguration));
        return command;
    }

    private static int Run(FileInfo file, InvocationConfiguration console)
    {
        var verified = file.Length > PublicRecord.MostBytes ? Verifier.TooLarge : Verifier.Verify(File.ReadAllBytes(file.FullName));
        if (verified.Refused)
        {
            console.Error.WriteLine($"The record does not check out. {Words.English[verified.Refusal]}");
            return 1;
        }

        // Anyone can write a file, so its text must not reach the terminal as control codes.
        foreach (var line in Report(Viewing.ViewFor(verified.Value.State, null), verified.Value.Steps.Count))
        {
            console.Output.WriteLine(string.Concat(line.Where(c => !char.IsControl(c))));
        }

        return 0;
    }

    private static IEnumerable<string> Report(SessionView view, int steps)
    {
        yield return $"The chain of {steps} steps is whole, and the public moves follow the rules.";
        yield return $"Fingerprint: {view.Fingerprint ?? "none, as there is no outcome yet"}";
        if (view.Outcome is { } outcome)
        {
            yield return $"Outcome: {System.Text.Json.JsonSerializer.SerializeToElement(outcome.Kind).GetString()} ({Words.English[outcome.Kind]})";
            foreach (var party in Parties.Both.Where(_ => outcome.Bundles is not null))
            {
                var signed = view.Parties[party].Signature is null ? "not signed" : "signed";
                yield return $"  {view.NameOf(party)} ({signed}): {Words.English.Names(outcome.Bundles![party], view.Items, Limits.Items)}";
            }

            if (outcome.Payment is { } payment)
            {
                yield return $"  {Words.English[Guarantee.Payment(payment, view)]}";
            }

            yield return "Compare the fingerprint with the one on the agreement: only that shows this to be the same session.";
        }

        yield return Words.English[Term.RecordCaveat];
    }
}
