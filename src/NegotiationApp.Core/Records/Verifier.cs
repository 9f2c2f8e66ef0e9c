using System.Text.Json;
using NegotiationApp.Core.Views;

namespace NegotiationApp.Core.Records;

internal sealed record VerifiedRecord(SessionState State, IReadOnlyList<Step> Steps);

/// <summary>Checks a record's chain, and all that its public moves alone can show.</summary>
internal static class Verifier
{
    public const string Caveat = "Whether the split is fair rests on private answers, which a record does not hold and this check cannot see.";

    public static Refusal TooLarge => Refusal.TooLarge("A record can be up to 32 MB.");

    public static Result<VerifiedRecord> Verify(byte[] file)
    {
        PublicRecord? record;
        try
        {
            record = JsonSerializer.Deserialize<PublicRecord>(new MemoryStream(file), EventJson.Options);
        }
        catch (JsonException)
        {
            record = null;
        }

        return record switch
        {
            { Format: > PublicRecord.LatestFormat } => Refusal.Invalid($"This record is in format {record.Format}, from a later release. Upgrade the app to read it."),
            { Steps.Count: > 2 * Limits.Steps } => Refusal.TooLarge("This record has more steps than any session can."),
            { Format: > 0, Steps.Count: > 0 } when record.Steps.All(step => step is { Events: not null, Hash: not null }) => Verify(record),
            _ => Refusal.Invalid("This is not an Undercut record: expected JSON with 'format', 'session' and 'steps'."),
        };
    }

    private static Result<VerifiedRecord> Verify(PublicRecord record)
    {
        var (state, steps, audit) = (new SessionState(record.Session), new List<Step>(), new Audit());
        foreach (var link in record.Steps)
        {
            Result<Step> step;
            try
            {
                step = Check(state, link, audit);
            }
            catch (Exception nonsense) when (nonsense is not OutOfMemoryException)
            {
                // Anyone can write a file, and the fold trusts its events.
                step = Refusal.Invalid("it holds an event that is unknown or malformed");
            }

            if (step.Refused)
            {
                return Refusal.Invalid($"The first bad step is step {link.Version}: {step.Refusal.Message}.");
            }

            steps.Add(step.Value);
            state = state.Evolve(step.Value);
        }

        return record.Fingerprint == state.Fingerprint
            ? new VerifiedRecord(state, steps)
            : Refusal.Invalid($"The fingerprint that the record states is not that of its steps, which end at step {state.Version}. It was changed, or steps are missing after that one.");
    }

    private static Result<Step> Check(SessionState state, RecordStep link, Audit audit)
    {
        if (link.Version <= state.Version || link.Hash != Chain.Link(state.Head, link.Version, link.At, link.Events))
        {
            return Refusal.Invalid("its hash does not follow from the steps before it, so something was changed, added or removed");
        }

        var step = new Step(link.Version, link.At, null, [.. link.Events.Select(json => json.Deserialize<SessionEvent>(EventJson.Options)!)], link.Hash);
        state = state.Begin(step);
        foreach (var happened in step.Events)
        {
            if (audit.Fault(state, happened) is { } fault)
            {
                return Refusal.Invalid(fault);
            }

            // What cannot be told in words cannot be replayed either.
            state = state.Evolve(happened);
            new Narrator(Viewing.ViewFor(state, null)).Tell(state.Timeline[^1]);
        }

        return step;
    }
}
