namespace NegotiationApp.Storage;

/// <summary>Which cases lie on which desk.</summary>
internal sealed class DeskStore(Database database, Writer writer)
{
    public Task CreateAsync(string desk) => writer.InsertAsync([new DeskRow { Hash = desk }]);

    /// <summary>A case that is there already gets the new link.</summary>
    public async Task<bool> AddAsync(DeskCaseRow row) => await writer.InsertAsync([row]) || await writer.RunAsync(db =>
        db.DeskCases.Where(old => old.DeskHash == row.DeskHash && old.SessionId == row.SessionId)
            .ExecuteUpdateAsync(old => old.SetProperty(each => each.Sealed, row.Sealed))) > 0;

    public Task DeleteAsync(string desk) => writer.RunAsync(async db =>
        await db.Desks.Where(row => row.Hash == desk).ExecuteDeleteAsync()
        + await db.DeskCases.Where(row => row.DeskHash == desk).ExecuteDeleteAsync());

    public Task<int> ArchiveAsync(string desk, Guid session, bool archived) => writer.RunAsync(db =>
        db.DeskCases.Where(row => row.DeskHash == desk && row.SessionId == session)
            .ExecuteUpdateAsync(row => row.SetProperty(each => each.Archived, archived)));

    /// <summary>Null if there is no such desk.</summary>
    public async Task<List<DeskCaseRow>?> CasesAsync(string desk)
    {
        await using var db = database.Open();
        return await db.Desks.AnyAsync(row => row.Hash == desk)
            ? await db.DeskCases.Where(row => row.DeskHash == desk).ToListAsync()
            : null;
    }
}
