namespace NegotiationApp.Storage;

/// <summary>Which cases lie on which desk.</summary>
internal sealed class DeskStore(Database database, Writer writer)
{
    public Task CreateAsync(string desk) => writer.InsertAsync([new DeskRow { Hash = desk }]);

    /// <summary>Does nothing if the case is there already.</summary>
    public Task AddAsync(DeskCaseRow row) => writer.InsertAsync([row]);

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
