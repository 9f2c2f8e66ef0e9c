using System.Text.Json;
using NegotiationApp.Core.State;

namespace NegotiationApp.Storage;

internal enum CopyResult
{
    Copied,
    AlreadyThere,
    DeletedSince,

    /// <summary>Both copies have been played on, so neither can be replaced by the other.</summary>
    Diverged,
    Unreadable,
}

/// <summary>Copies one database into another, a whole session at a time. It never overwrites a step.</summary>
internal sealed class DatabaseCopy(Database source, Database target)
{
    public async Task<List<Guid>> SessionsAsync()
    {
        await using var from = source.Open();
        return await from.Sessions.Select(session => session.Id).ToListAsync();
    }

    /// <summary>Copies what is missing, then reads the copy back and checks its steps, chain and fingerprint.</summary>
    public async Task<CopyResult> CopySessionAsync(Guid id)
    {
        await using var from = source.Open();
        await using var to = target.Open();
        var (steps, there) = (await StepsAsync(from, id), await StepsAsync(to, id));
        if (there.Count == 0 && await to.Copied.AnyAsync(row => row.Id == id.ToString()))
        {
            return CopyResult.DeletedSince;
        }

        // An erasure on one side rewrites its private events, and is then carried out on the other too.
        var wasErased = await from.Erasures.AnyAsync(row => row.SessionId == id) || await to.Erasures.AnyAsync(row => row.SessionId == id);
        bool AreSame((StepRow One, StepRow Other) pair) =>
            (pair.One.Version, pair.One.At, pair.One.PromptId, pair.One.Hash) == (pair.Other.Version, pair.Other.At, pair.Other.PromptId, pair.Other.Hash)
            && (wasErased || pair.One.Events == pair.Other.Events);
        if (!steps.Zip(there).All(AreSame))
        {
            return CopyResult.Diverged;
        }

        if (steps.Count > there.Count)
        {
            await AddAsync(from, to, id, steps[there.Count..], isNew: there.Count == 0);
        }

        await AddOutsideTheLogAsync(from, to, id);
        var copy = (await StepsAsync(to, id)).Take(steps.Count).ToList();
        var isWhole = copy.Count == steps.Count && steps.Zip(copy).All(AreSame) && ChecksOut(id, steps, copy);
        return !isWhole ? CopyResult.Unreadable
            : steps.Count > there.Count ? CopyResult.Copied
            : CopyResult.AlreadyThere;
    }

    /// <summary>The desks, and the keys with which open pages were signed.</summary>
    public async Task CopyTheRestAsync()
    {
        await using var from = source.Open();
        await using var to = target.Open();
        var copied = await to.Copied.Select(row => row.Id).ToHashSetAsync();
        var desks = await to.Desks.Select(desk => desk.Hash).ToHashSetAsync();
        foreach (var desk in await from.Desks.ToListAsync())
        {
            if (!copied.Contains(desk.Hash) && desks.Add(desk.Hash))
            {
                to.AddRange(desk, new CopiedRow(desk.Hash));
                to.AddRange(await from.DeskAddresses.Where(row => row.DeskHash == desk.Hash).ToListAsync());
            }
        }

        var sessions = await to.Sessions.Select(row => row.Id).ToHashSetAsync();
        var cases = await to.DeskCases.ToListAsync();
        to.AddRange((await from.DeskCases.ToListAsync())
            .Where(row => desks.Contains(row.DeskHash) && sessions.Contains(row.SessionId))
            .ExceptBy(cases.Select(row => (row.DeskHash, row.SessionId)), row => (row.DeskHash, row.SessionId)));

        var keys = await to.DataProtectionKeys.Select(key => key.Xml).ToListAsync();
        foreach (var key in (await from.DataProtectionKeys.ToListAsync()).ExceptBy(keys, key => key.Xml))
        {
            to.DataProtectionKeys.Add(new() { FriendlyName = key.FriendlyName, Xml = key.Xml });
        }

        await to.SaveChangesAsync();
    }

    private static Task<List<StepRow>> StepsAsync(NegotiationDb db, Guid id) =>
        db.Steps.Where(step => step.SessionId == id).OrderBy(step => step.Version).ToListAsync();

    // These come without a step, so a session that has not moved on may still have new ones.
    private async Task AddOutsideTheLogAsync(NegotiationDb from, NegotiationDb to, Guid id)
    {
        var there = await to.Messages.Where(row => row.SessionId == id).Select(row => row.Id).ToListAsync();
        var messages = await from.Messages.Where(row => row.SessionId == id && !there.Contains(row.Id)).OrderBy(row => row.Number).ToListAsync();
        to.AddRange(messages.Select((row, at) => row with { Number = there.Count + at }));

        var known = await to.Erasures.Where(row => row.SessionId == id).ToListAsync();
        var wishes = (await from.Erasures.Where(row => row.SessionId == id).ToListAsync())
            .ExceptBy(known.Select(row => (row.Party, row.Version)), row => (row.Party, row.Version))
            .ToList();
        to.AddRange(wishes.Select(row => row with { IsDone = false }));
        await to.SaveChangesAsync();

        using var writer = new Writer(target);
        await (wishes.Count > 0 ? new ErasureStore(target, writer).EraseAsync(id) : Task.CompletedTask);
    }

    // One save is one transaction, so a session is there whole or not at all.
    private static async Task AddAsync(NegotiationDb from, NegotiationDb to, Guid id, List<StepRow> steps, bool isNew)
    {
        var session = await from.Sessions.SingleAsync(row => row.Id == id);
        _ = isNew ? to.Add(session) : to.Update(session);
        to.AddRange(isNew ? [new CopiedRow(id.ToString())] : []);
        to.AddRange(steps);
        await AddMissingAsync(db => db.Keys.Where(row => row.SessionId == id), row => row.Hash);
        await AddMissingAsync(db => db.Photos.Where(row => row.SessionId == id), row => row.Id);
        await AddMissingAsync(db => db.Addresses.Where(row => row.SessionId == id), row => row.Holder);
        await AddMissingAsync(db => db.Mails.Where(row => row.SessionId == id), row => row.Id);
        await to.SaveChangesAsync();

        async Task AddMissingAsync<T>(Func<NegotiationDb, IQueryable<T>> rows, Func<T, object> key)
            where T : class =>
            to.AddRange((await rows(from).ToListAsync()).ExceptBy((await rows(to).ToListAsync()).Select(key), key));
    }

    private static bool ChecksOut(Guid id, List<StepRow> original, List<StepRow> copy)
    {
        try
        {
            return DamagedSessionException.Guard(id, () =>
            {
                var state = original.Select(row => row.ToStep()).Aggregate(new SessionState(id), Fold.Evolve);
                var shown = copy.Where(row => row.Hash is not null).Select(row => row.ToRecordStep());
                var record = new PublicRecord(PublicRecord.LatestFormat, id, state.Fingerprint, [.. shown]);
                return !Verifier.Verify(JsonSerializer.SerializeToUtf8Bytes(record, EventJson.Options)).Refused;
            });
        }
        catch (DamagedSessionException)
        {
            return false;
        }
    }
}
