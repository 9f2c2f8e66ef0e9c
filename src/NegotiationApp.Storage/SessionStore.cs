namespace NegotiationApp.Storage;

/// <summary>The event log, and the keys that open it.</summary>
internal sealed class SessionStore(Database database, Writer writer)
{
    /// <summary>
    /// Stores a step, with any rows that come into being with it. False if that version exists already.
    /// </summary>
    public Task<bool> AppendAsync(Guid session, Step step, IEnumerable<object> alongside) =>
        writer.InsertAsync([StepRow.From(session, step), .. alongside]);

    /// <summary>The session's latest version, or 0 if there is no such session.</summary>
    public async Task<int> VersionAsync(Guid session)
    {
        await using var db = database.Open();
        return await db.Steps
            .Where(step => step.SessionId == session)
            .OrderByDescending(step => step.Version)
            .Select(step => step.Version)
            .FirstOrDefaultAsync();
    }

    public async Task<Dictionary<Guid, int>> VersionsAsync(List<Guid> sessions)
    {
        await using var db = database.Open();
        return await db.Sessions.Where(session => sessions.Contains(session.Id))
            .Select(session =>
                new
                {
                    session.Id,
                    Version = db.Steps
                    .Where(step => step.SessionId == session.Id)
                    .Max(step => (int?)step.Version) ?? 0
                })
            .ToDictionaryAsync(row => row.Id, row => row.Version);
    }

    public async Task<IReadOnlyList<Step>> ReadAsync(Guid session, int after = 0)
    {
        await using var db = database.Open();
        var rows = await db.Steps
            .Where(step => step.SessionId == session && step.Version > after)
            .OrderBy(step => step.Version)
            .ToListAsync();
        return DamagedSessionException.Guard(session, () => rows.ConvertAll(row => row.ToStep()));
    }

    public async Task<IReadOnlyList<RecordStep>> ReadPublicAsync(Guid session, int upTo)
    {
        await using var db = database.Open();
        var rows = await db.Steps
            .Where(step => step.SessionId == session && step.Version <= upTo && step.Hash != null)
            .OrderBy(step => step.Version)
            .ToListAsync();
        return DamagedSessionException.Guard(session, () => rows.ConvertAll(row => row.ToRecordStep()));
    }

    /// <summary>
    /// Removes a session with all its steps, keys and photos, from the files as well as the tables. Its desks count the loss.
    /// </summary>
    public Task DeleteAsync(Guid id) => writer.RunAsync(db => db.Database.CreateExecutionStrategy().ExecuteAsync(async () =>
    {
        await using var transaction = await db.Database.BeginTransactionAsync();
        await db.Desks
            .Where(desk => db.DeskCases.Any(row => row.DeskHash == desk.Hash && row.SessionId == id))
            .ExecuteUpdateAsync(desk => desk.SetProperty(each => each.DeletedCases, each => each.DeletedCases + 1));
        var deleted = await db.Sessions.Where(session => session.Id == id).ExecuteDeleteAsync();

        // If another node deleted it first, that node has counted it.
        await (deleted > 0 ? transaction.CommitAsync() : transaction.RollbackAsync());
        database.OweScrub();
        return deleted;
    }));

    public async Task<long> PhotoBytesAsync(Guid session)
    {
        await using var db = database.Open();
        return await db.Photos.Where(photo => photo.SessionId == session).SumAsync(photo => (long)photo.Bytes.Length);
    }

    public async Task<byte[]?> FindPhotoAsync(Guid session, string id)
    {
        await using var db = database.Open();
        return await db.Photos
            .Where(photo => photo.SessionId == session && photo.Id == id)
            .Select(photo => photo.Bytes)
            .SingleOrDefaultAsync();
    }

    /// <summary>One at a time and inside the database, since photos can come to hundreds of megabytes.</summary>
    public async Task CopyPhotosAsync(Guid from, Guid to, IEnumerable<string> ids)
    {
        foreach (var id in ids.Except(await PhotoIdsAsync(to)))
        {
            await writer.RunAsync(db => db.Database.ExecuteSqlAsync($"""
                INSERT INTO "Photos" ("SessionId", "Id", "Bytes")
                SELECT {to}, "Id", "Bytes" FROM "Photos" WHERE "SessionId" = {from} AND "Id" = {id}
                ON CONFLICT DO NOTHING
                """));
        }
    }

    /// <summary>Stores a key, unless it is there already.</summary>
    public Task AddKeyAsync(KeyRow key) => writer.InsertAsync([key]);

    public async Task<List<WordsRow>> SignedWordsAsync(Guid session, int revision, string language)
    {
        await using var db = database.Open();
        return await db.SignedWords
            .Where(row => row.SessionId == session && row.Revision == revision && row.Language == language)
            .ToListAsync();
    }

    /// <summary>Drops the words behind signatures that no longer count.</summary>
    public Task DropWordsBeforeAsync(Guid session, int revision) => writer.RunAsync(db =>
        db.SignedWords.Where(row => row.SessionId == session && row.Revision < revision).ExecuteDeleteAsync());

    public async Task<KeyRow?> FindKeyAsync(string hash)
    {
        await using var db = database.Open();
        return await db.Keys.SingleOrDefaultAsync(key => key.Hash == hash);
    }

    private async Task<List<string>> PhotoIdsAsync(Guid session)
    {
        await using var db = database.Open();
        return await db.Photos.Where(photo => photo.SessionId == session).Select(photo => photo.Id).ToListAsync();
    }
}
