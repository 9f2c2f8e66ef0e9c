namespace NegotiationApp.Storage;

/// <summary>The event log, and the keys that open it.</summary>
internal sealed class SessionStore(Database database, Writer writer)
{
    /// <summary>Stores a step, with any rows that come into being with it. False if that version exists already.</summary>
    public Task<bool> AppendAsync(Guid session, Step step, IEnumerable<object> alongside) =>
        writer.InsertAsync([.. step.Version == 1 ? [new SessionRow { Id = session }] : Array.Empty<object>(), StepRow.From(session, step), .. alongside]);

    /// <summary>The session's latest version, or 0 if there is no such session.</summary>
    public async Task<int> VersionAsync(Guid session)
    {
        await using var db = database.Open();
        return await db.Steps.Where(step => step.SessionId == session).OrderByDescending(step => step.Version).Select(step => step.Version).FirstOrDefaultAsync();
    }

    public async Task<IReadOnlyList<Step>> ReadAsync(Guid session, int after = 0)
    {
        await using var db = database.Open();
        var rows = await db.Steps.Where(step => step.SessionId == session && step.Version > after).OrderBy(step => step.Version).ToListAsync();
        return [.. rows.Select(row => row.ToStep())];
    }

    public async Task<byte[]?> FindPhotoAsync(Guid session, string id)
    {
        await using var db = database.Open();
        return await db.Photos.Where(photo => photo.SessionId == session && photo.Id == id).Select(photo => photo.Bytes).SingleOrDefaultAsync();
    }

    public async Task<KeyRow?> FindKeyAsync(string hash)
    {
        await using var db = database.Open();
        return await db.Keys.SingleOrDefaultAsync(key => key.Hash == hash);
    }
}
