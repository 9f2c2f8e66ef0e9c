using System.Text.Json;

namespace NegotiationApp.Core.Records;

/// <summary>Checks a record's chain, and all that its public moves alone can show.</summary>
internal static class Verifier
{
    public static Refusal TooLarge => Refusal.TooLarge(RefusalCode.RecordTooLarge);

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
            { Format: > PublicRecord.LatestFormat } => Refusal.Invalid(RefusalCode.RecordTooNew, record.Format),
            { Steps.Count: > 10 * Limits.Steps } => Refusal.TooLarge(RefusalCode.RecordTooLong),
            { Format: > 0, Steps.Count: > 0 } when record.Steps.All(
                step => step is { Events: not null, Hash: not null }) => Verify(record),
            _ => Refusal.Invalid(RefusalCode.NotARecord),
        };
    }

    private static Result<VerifiedRecord> Verify(PublicRecord record)
    {
        var (state, steps) = (new SessionState(record.Session), new List<Step>());
        foreach (var link in record.Steps)
        {
            Result<Step> step;
            try
            {
                step = Check(state, link);
            }
            catch (Exception nonsense) when (nonsense is not OutOfMemoryException)
            {
                // Anyone can write a file, and the fold trusts its events.
                step = Refusal.Invalid(RefusalCode.MalformedEvent);
            }

            if (step.Refused)
            {
                return Refusal.Invalid(RefusalCode.BadStep, link.Version, step.Refusal);
            }

            steps.Add(step.Value);
            state = state.Evolve(step.Value);
        }

        return record.Fingerprint == state.Fingerprint
            ? new VerifiedRecord(state, steps)
            : Refusal.Invalid(RefusalCode.WrongFingerprint, state.Version);
    }

    private static Result<Step> Check(SessionState state, RecordStep link)
    {
        if (link.Version <= state.Version || link.Hash != Chain.Link(state.Head, link.Version, link.At, link.Events))
        {
            return Refusal.Invalid(RefusalCode.BrokenChain);
        }

        var step = new Step(
            link.Version,
            link.At,
            null,
            [.. link.Events.Select(json => json.Deserialize<SessionEvent>(EventJson.Options)!)],
            link.Hash);
        return Audit.Fault(state, step) ?? (Result<Step>)step;
    }
}
