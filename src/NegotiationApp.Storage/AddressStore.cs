using System.Linq.Expressions;

namespace NegotiationApp.Storage;

/// <summary>Mail addresses. What is removed is cleared from the files too.</summary>
internal sealed class AddressStore(Database database, Writer writer)
{
    public async Task<AddressRow?> FindAsync(Guid session, Holder holder) =>
        (await WhereAsync(row => row.SessionId == session && row.Holder == holder)).SingleOrDefault();

    public async Task<List<AddressRow>> WhereAsync(Expression<Func<AddressRow, bool>> condition)
    {
        await using var db = database.Open();
        return await db.Addresses.Where(condition).ToListAsync();
    }

    public Task<bool> AddAsync(AddressRow address, MailRow confirmation) => writer.InsertAsync([address, confirmation]);

    public Task<int> DropAsync(Guid session, Holder holder) =>
        DropAsync(row => row.SessionId == session && row.Holder == holder);

    public Task<int> DropOutdatedAsync(Guid session, Func<Party?, int> linkOf)
    {
        var (first, second, mediator) = (linkOf(Party.First), linkOf(Party.Second), linkOf(null));
        return DropAsync(row => row.SessionId == session
            && row.Link < (row.Holder == Holder.First ? first : row.Holder == Holder.Second ? second : mediator));
    }

    public Task<int> DropAsync(Expression<Func<AddressRow, bool>> condition) => writer.RunAsync(async db =>
    {
        var dropped = await db.Addresses.Where(condition).ExecuteDeleteAsync();
        if (dropped > 0)
        {
            database.OweScrub();
        }

        return dropped;
    });

    /// <summary>False if the address has been changed or removed meanwhile.</summary>
    public async Task<bool> SetSecretAsync(AddressRow address, string? hash, long until) => await writer.RunAsync(db =>
        db.Addresses.Where(row =>
            row.SessionId == address.SessionId
                && row.StopSecret == address.StopSecret
                && row.Confirmed == address.Confirmed)
            .ExecuteUpdateAsync(row =>
                row.SetProperty(each => each.SecretHash, hash).SetProperty(each => each.SecretUntil, until))) > 0;

    /// <summary>True for only one of those who try at once.</summary>
    public async Task<bool> ConfirmAsync(string hash) => await writer.RunAsync(db =>
        db.Addresses.Where(row => row.SecretHash == hash && !row.Confirmed)
            .ExecuteUpdateAsync(row =>
                row.SetProperty(each => each.Confirmed, true).SetProperty(each => each.SecretHash, (string?)null))) > 0;

    /// <summary>Counts one more against each key, unless one of them has had its most since a time.</summary>
    public Task<bool> TallyAsync(long now, long since, params (string Key, int Most)[] limits) =>
        writer.RunAsync(async db =>
        {
            foreach (var (key, most) in limits)
            {
                if (await db.Tallies.CountAsync(row => row.Key == key && row.At > since) >= most)
                {
                    return false;
                }
            }

            db.Tallies.AddRange(limits.Select(limit => new TallyRow(limit.Key, now)));
            return await db.SaveChangesAsync() > 0;
        });

    public Task<int> DropTalliesAsync(long before) =>
        writer.RunAsync(db => db.Tallies.Where(row => row.At <= before).ExecuteDeleteAsync());
}
