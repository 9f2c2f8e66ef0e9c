using System.CommandLine;
using System.Text.Json;

namespace NegotiationApp.Server.CommandLine;

internal static class VerifyCommand
{
    public const string Verb = "verify";

    private static Words Words => Words.English;

    public static Command Create()
    {
        var file = new Argument<FileInfo>("FILE") { Description = "A session's public record." }.AcceptExistingOnly();
        var hash = new Argument<string[]>("HASH")
        {
            Description = "The fingerprint or the closing hash from the agreement, with or without its spaces.",
        };
        var command = new Command(
            Verb, "Check a record's hash chain and public moves, and print its hashes and outcome.") { file, hash };
        command.SetAction(parsed =>
            Run(parsed.GetRequiredValue(file), parsed.GetValue(hash) ?? [], parsed.InvocationConfiguration));
        return command;
    }

    private static int Run(FileInfo file, string[] hash, InvocationConfiguration console)
    {
        var verified = file.Length > IRecords.MostBytes
            ? Verifier.TooLarge
            : Verifier.Verify(File.ReadAllBytes(file.FullName));
        if (verified.Refused)
        {
            Terminal.Write(console.Error, [$"The record does not check out. {Words[verified.Refusal]}"]);
            return 1;
        }

        Terminal.Write(console.Output, Report(Viewing.ViewFor(verified.Value.State, null), verified.Value.Steps.Count));
        if (hash is [])
        {
            Terminal.Write(
                console.Output,
                ["Compare a hash with the one on the agreement: only that shows this to be the same session."]);
            return 0;
        }

        var compared = verified.Value.Compare(string.Concat(hash));
        var verdict = compared.Refused ? Words[compared.Refusal] : Words[compared.Value];
        Terminal.Write(compared.Refused ? console.Error : console.Output, [verdict]);
        return compared.Refused ? 1 : 0;
    }

    private static IEnumerable<string> Report(SessionView view, int steps)
    {
        yield return $"The chain of {steps} steps is whole, and the public moves follow the rules.";
        yield return $"Fingerprint: {view.Fingerprint ?? "none, as there is no outcome yet"}";
        yield return $"Closing hash: {view.ClosingHash ?? "none, as the record stops short of two signatures"}";
        if (view.Outcome is { } outcome)
        {
            yield return $"Outcome: {JsonSerializer.SerializeToElement(outcome.Kind).GetString()} ({Words[outcome.Kind]})";
            foreach (var party in Parties.Both.Where(_ => outcome.Bundles is not null))
            {
                var signed = view.Parties[party].Signature is null ? "not signed" : "signed";
                yield return $"  {view.NameOf(party)} ({signed}): {Words.Names(outcome.Bundles![party], view.Items, Limits.Items)}";
            }

            foreach (var share in outcome.Money ?? [])
            {
                var amounts = Parties.Both.Select(party => $"{view.NameOf(party)} {view.Money(share.Amounts[party])}");
                yield return $"  {view.Items[share.Item].Name}: {string.Join(", ", amounts)}";
            }

            if (outcome.Bundles is not null && Guarantee.Settlement(view) is { } settlement)
            {
                yield return $"  {Words[settlement]}";
            }
        }

        yield return Words[PhraseCode.RecordCaveat];
    }
}
