namespace NegotiationApp.Storage;

/// <summary>Private words, and mediators' notes.</summary>
internal sealed class MessageStore(Database database, Writer writer)
{
    /// <summary>False if another message took its number.</summary>
    public Task<bool> AddAsync(MessageRow message) => writer.InsertAsync([message]);

    public async Task<List<MessageRow>> ReadAsync(Guid session)
    {
        await using var db = database.Open();
        return await db.Messages.Where(row => row.SessionId == session).OrderBy(row => row.Number).ToListAsync();
    }

    public Task<int> MarkReadAsync(Guid session, Holder thread, bool fromMediator) => writer.RunAsync(db => db.Messages
        .Where(
            row => row.SessionId == session && row.Thread == thread && row.FromMediator == fromMediator && !row.IsRead)
        .ExecuteUpdateAsync(row => row.SetProperty(each => each.IsRead, true)));

    public Task<int> HideAsync(Guid session, Holder thread) => writer.RunAsync(db => db.Messages
        .Where(row => row.SessionId == session && row.Thread == thread)
        .ExecuteUpdateAsync(row => row.SetProperty(each => each.IsHidden, true)));

    /// <summary>Those of the sessions in which a party has written something that the mediator has not seen.</summary>
    public async Task<HashSet<Guid>> UnreadByMediatorAsync(List<Guid> sessions)
    {
        await using var db = database.Open();
        return await db.Messages
            .Where(row => sessions.Contains(row.SessionId) && !row.FromMediator && !row.IsRead)
            .Select(row => row.SessionId)
            .ToHashSetAsync();
    }

    public async Task<List<MessageRow>> SinceAsync(long at)
    {
        await using var db = database.Open();
        return await db.Messages.Where(row => row.At > at).ToListAsync();
    }
}
