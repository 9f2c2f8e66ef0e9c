namespace NegotiationApp.Storage;

/// <summary>Finds the sessions whose time is up, or nearly.</summary>
internal sealed class RetentionStore(Database database, Writer writer)
{
    public async Task<List<Guid>> ExpiredAsync(DateTimeOffset now)
    {
        await using var db = database.Open();
        var stamp = now.ToUnixTimeMilliseconds();
        return await db.Sessions
            .Where(session => session.ExpiresAt <= stamp)
            .Select(session => session.Id)
            .ToListAsync();
    }

    public async Task<List<Guid>> UnusedSinceAsync(DateTimeOffset since)
    {
        await using var db = database.Open();
        var stamp = since.ToUnixTimeMilliseconds();
        return await db.Sessions
            .Where(session =>
                db.Steps.Where(step => step.SessionId == session.Id)
                    .OrderByDescending(step => step.Version)
                    .Select(step => step.At)
                    .First() <= stamp)
            .Select(session => session.Id).ToListAsync();
    }

    public Task SetExpiryAsync(Guid id, DateTimeOffset? at)
    {
        var stamp = at?.ToUnixTimeMilliseconds();
        return writer.RunAsync(db =>
            db.Sessions.Where(session => session.Id == id)
                .ExecuteUpdateAsync(row => row.SetProperty(session => session.ExpiresAt, stamp)));
    }
}
