namespace NegotiationApp.Storage;

/// <summary>How nodes tell each other who is online.</summary>
internal sealed class PresenceStore(Database database, Writer writer)
{
    /// <summary>Replaces what a node said before, and clears what dead nodes left behind.</summary>
    public async Task AnnounceAsync(
        Guid node, IReadOnlySet<(Guid Session, Party Party)> here, DateTimeOffset now, TimeSpan validFor)
    {
        var (stamp, until) = (now.ToUnixTimeMilliseconds(), (now + validFor).ToUnixTimeMilliseconds());
        var kept = await writer.RunAsync(async db =>
        {
            var ids =
                ByParty.Each(party => here.Where(seat => seat.Party == party).Select(seat => seat.Session).ToList());
            var (first, second) = (ids.First, ids.Second);
            var left = db.Presence.Where(row =>
                row.Node == node
                    && !(row.Party == Party.First ? first.Contains(row.SessionId) : second.Contains(row.SessionId)));
            await left.ExecuteDeleteAsync();
            await db.Presence.Where(row => row.Until < stamp).ExecuteDeleteAsync();
            await db.Presence
                .Where(row => row.Node == node)
                .ExecuteUpdateAsync(row => row.SetProperty(each => each.Until, until));
            return await db.Presence.Where(row => row.Node == node).ToListAsync();
        });
        await Task.WhenAll(here.Except(kept.Select(row => (row.SessionId, row.Party)))
            .Select(seat =>
                writer.InsertAsync(
                    [new PresenceRow { SessionId = seat.Item1, Party = seat.Item2, Node = node, Until = until }])));
    }

    public async Task<HashSet<(Guid Session, Party Party)>> ElsewhereAsync(
        Guid node, List<Guid> sessions, DateTimeOffset now)
    {
        await using var db = database.Open();
        var stamp = now.ToUnixTimeMilliseconds();
        var rows = await db.Presence
            .Where(row => sessions.Contains(row.SessionId) && row.Node != node && row.Until >= stamp)
            .ToListAsync();
        return [.. rows.Select(row => (row.SessionId, row.Party))];
    }
}
