using System.Text.Json;
using NegotiationApp.Core.State;
using NegotiationApp.Core.Upkeep;

namespace NegotiationApp.Storage;

/// <summary>
/// The one change that is ever made to stored steps: a party's private events and digests are taken out.
/// </summary>
internal sealed class ErasureStore(Database database, Writer writer)
{
    public Task<bool> AddAsync(IEnumerable<ErasureRow> wishes) => writer.InsertAsync(wishes);

    public async Task<List<Guid>> PendingAsync()
    {
        await using var db = database.Open();
        return await db.Erasures.Where(row => !row.IsDone).Select(row => row.SessionId).Distinct().ToListAsync();
    }

    /// <summary>Those of the sessions in which at least one party's answers are still there.</summary>
    public async Task<List<Guid>> NotErasedAsync(List<Guid> sessions)
    {
        await using var db = database.Open();
        var erased = await db.Erasures.Select(row => new { row.SessionId, row.Party }).Distinct().ToListAsync();
        return
        [
            .. sessions.Except(
                erased.CountBy(row => row.SessionId).Where(count => count.Value == 2).Select(count => count.Key)),
        ];
    }

    /// <summary>Does nothing if another node rewrote a step meanwhile. The request then stays pending.</summary>
    public async Task EraseAsync(Guid session)
    {
        await using var reader = database.Open();
        var wishes = await reader.Erasures.Where(row => row.SessionId == session).ToListAsync();
        var rows = await reader.Steps.Where(row => row.SessionId == session).OrderBy(row => row.Version).ToListAsync();
        var parties = wishes.Select(wish => wish.Party).Distinct().Order().ToList();
        var cleared = DamagedSessionException.Guard(session, () => Cleared(session, rows, parties).ToList());
        await writer.RunAsync(
            db => db.Database.CreateExecutionStrategy().ExecuteAsync(() => WriteAsync(db, cleared, wishes)));
    }

    // The events that stay are copied as text, since the public ones were hashed as they are.
    private static IEnumerable<(StepRow Row, string Events, string? Digest)> Cleared(
        Guid session, List<StepRow> rows, List<Party> parties)
    {
        var state = new SessionState(session);
        foreach (var row in rows)
        {
            var step = row.ToStep();
            state = state.Evolve(step);
            var kept = JsonSerializer.Deserialize<JsonElement[]>(row.Events)!
                .Where((_, at) => step.Events[at] is not PrivateEvent secret || !parties.Contains(secret.Party))
                .Select(happened => happened.GetRawText());
            var standIns = parties.Select(
                party => JsonSerializer.Serialize<SessionEvent>(AnswersErased.In(state, party), EventJson.Options));
            var isTheirMove = row.Mover is { } mover && parties.Contains(mover);
            yield return (row, $"[{string.Join(',', kept.Concat(standIns))}]", isTheirMove ? "" : row.Digest);
        }
    }

    private async Task<bool> WriteAsync(
        NegotiationDb db, List<(StepRow Row, string Events, string? Digest)> cleared, List<ErasureRow> wishes)
    {
        await using (var transaction = await db.Database.BeginTransactionAsync())
        {
            foreach (var (old, events, digest) in cleared)
            {
                var written = await db.Steps
                    .Where(
                        row => row.SessionId == old.SessionId && row.Version == old.Version && row.Events == old.Events)
                    .ExecuteUpdateAsync(row => row
                        .SetProperty(each => each.Events, events)
                        .SetProperty(each => each.Digest, digest)
                        .SetProperty(each => each.Format, EventJson.FormatVersion));
                if (written == 0)
                {
                    return false;
                }
            }

            foreach (var wish in wishes)
            {
                await db.Erasures
                    .Where(
                        row =>
                            row.SessionId == wish.SessionId && row.Party == wish.Party && row.Version == wish.Version)
                    .ExecuteUpdateAsync(row => row.SetProperty(each => each.IsDone, true));
            }

            await transaction.CommitAsync();
        }

        database.OweScrub();
        return true;
    }
}
