using System.Text.Json;
using NegotiationApp.Core.State;

namespace NegotiationApp.Storage.Copying;

/// <summary>
/// What people can change in a session, as one database has it. Keys and photos change only with a step.
/// </summary>
internal sealed record StoredSession(
    Guid Id, List<StepRow> Steps, List<AddressRow> Addresses, List<MessageRow> Messages, List<ErasureRow> Erasures)
{
    /// <summary>It leaves the events out, so that erased answers cannot be guessed from it.</summary>
    public string Digest => Versions.DigestOf(new object[] { Outline, BesideTheLog })!;

    public string BesideTheLog =>
        Versions.DigestOf(new object[] { Addresses, Messages, Erasures.Select(row => new { row.Party, row.Version }) })!;

    private IEnumerable<string> Outline =>
        Steps.Select(step => $"{step.Version} {step.At} {step.PromptId} {step.Hash}");

    public static async Task<StoredSession?> ReadAsync(NegotiationDb db, Guid id) =>
        await db.Steps.Where(row => row.SessionId == id).OrderBy(row => row.Version).ToListAsync() is [_, ..] steps
            ? new(
                id,
                steps,
                await db.Addresses.Where(row => row.SessionId == id).OrderBy(row => row.Holder).ToListAsync(),
                await db.Messages.Where(row => row.SessionId == id).OrderBy(row => row.Number).ToListAsync(),
                await db.Erasures.Where(row => row.SessionId == id)
                    .OrderBy(row => row.Party)
                    .ThenBy(row => row.Version)
                    .ToListAsync())
            : null;

    /// <summary>
    /// Whether this has all the other's steps. An erasure rewrites private events, so they then do not count.
    /// </summary>
    public bool Continues(StoredSession earlier) =>
        Outline.Take(earlier.Steps.Count).SequenceEqual(earlier.Outline)
        && (Erasures.Count + earlier.Erasures.Count > 0
            || Steps.Zip(earlier.Steps).All(pair => pair.First.Events == pair.Second.Events));

    /// <summary>Whether its hash chain, public moves and fingerprint are sound.</summary>
    public bool ChecksOut()
    {
        try
        {
            return DamagedSessionException.Guard(Id, () =>
            {
                var state = Steps.Select(row => row.ToStep()).Aggregate(new SessionState(Id), Folding.Evolve);
                var shown = Steps.Where(row => row.Hash is not null).Select(row => row.ToRecordStep());
                var record = new PublicRecord(PublicRecord.LatestFormat, Id, state.Fingerprint, [.. shown]);
                return !Verifier.Verify(JsonSerializer.SerializeToUtf8Bytes(record, EventJson.Options)).Refused;
            });
        }
        catch (DamagedSessionException)
        {
            return false;
        }
    }
}
