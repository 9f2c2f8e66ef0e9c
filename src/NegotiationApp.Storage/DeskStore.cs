namespace NegotiationApp.Storage;

/// <summary>Which cases lie on which desk.</summary>
internal sealed class DeskStore(Database database, Writer writer)
{
    public Task CreateAsync(DeskRow desk) => writer.InsertAsync([desk]);

    public async Task<DeskRow?> FindAsync(string desk)
    {
        await using var db = database.Open();
        return await db.Desks.SingleOrDefaultAsync(row => row.Hash == desk);
    }

    public Task<int> SetProfileAsync(string desk, string? name, string clauses) => writer.RunAsync(db =>
        db.Desks.Where(row => row.Hash == desk).ExecuteUpdateAsync(row =>
            row.SetProperty(each => each.MediatorName, name).SetProperty(each => each.Clauses, clauses)));

    public Task<int> DismissDeletionsAsync(string desk, int count) => writer.RunAsync(db => db.Desks
        .Where(row => row.Hash == desk && row.DeletedCases >= count)
        .ExecuteUpdateAsync(row => row.SetProperty(each => each.DeletedCases, each => each.DeletedCases - count)));

    /// <summary>A case that is there already gets the new link.</summary>
    public async Task<bool> AddAsync(DeskCaseRow row) => await writer.InsertAsync([row]) || await writer.RunAsync(db =>
        db.DeskCases.Where(old => old.DeskHash == row.DeskHash && old.SessionId == row.SessionId)
            .ExecuteUpdateAsync(old =>
                old.SetProperty(each => each.Sealed, row.Sealed).SetProperty(each => each.Link, row.Link))) > 0;

    public Task AddIfMissingAsync(DeskCaseRow row) => writer.InsertAsync([row]);

    /// <summary>With its cases and its address, from the files as well as the tables.</summary>
    public Task DeleteAsync(string desk) => writer.RunAsync(async db =>
    {
        var deleted = await db.Desks.Where(row => row.Hash == desk).ExecuteDeleteAsync();
        await db.DeskCases.Where(row => row.DeskHash == desk).ExecuteDeleteAsync();
        database.OweScrub();
        return deleted;
    });

    public Task<int> ArchiveAsync(string desk, Guid session, bool archived) => writer.RunAsync(db =>
        db.DeskCases.Where(row => row.DeskHash == desk && row.SessionId == session)
            .ExecuteUpdateAsync(row => row.SetProperty(each => each.Archived, archived)));

    /// <summary>Takes a case out of the archive of every desk.</summary>
    public Task<int> BringBackAsync(Guid session) => writer.RunAsync(db =>
        db.DeskCases.Where(row => row.SessionId == session && row.Archived)
            .ExecuteUpdateAsync(row => row.SetProperty(each => each.Archived, false)));

    /// <summary>The hashes of the desks that a case lies on.</summary>
    public async Task<List<string>> DesksOfAsync(Guid session)
    {
        await using var db = database.Open();
        return await db.DeskCases.Where(row => row.SessionId == session).Select(row => row.DeskHash).ToListAsync();
    }

    /// <summary>Null if there is no such desk.</summary>
    public async Task<List<DeskCaseRow>?> CasesAsync(string desk)
    {
        await using var db = database.Open();
        return await db.Desks.AnyAsync(row => row.Hash == desk)
            ? await db.DeskCases.Where(row => row.DeskHash == desk).ToListAsync()
            : null;
    }
}
