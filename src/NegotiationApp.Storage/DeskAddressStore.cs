using System.Linq.Expressions;

namespace NegotiationApp.Storage;

/// <summary>The addresses by which desks can be recovered. What is removed is cleared from the files too.</summary>
internal sealed class DeskAddressStore(Database database, Writer writer)
{
    public async Task<List<DeskAddressRow>> WhereAsync(Expression<Func<DeskAddressRow, bool>> condition)
    {
        await using var db = database.Open();
        return await db.DeskAddresses.Where(condition).ToListAsync();
    }

    public Task<bool> AddAsync(DeskAddressRow address) => writer.InsertAsync([address]);

    /// <summary>
    /// True for only one of those who try at once, and false if the row has changed since it was read.
    /// </summary>
    public async Task<bool> SwapAsync(DeskAddressRow old, DeskAddressRow next) => await writer.RunAsync(db => db.DeskAddresses
        .Where(
            row =>
                row.StopSecret == old.StopSecret && row.SecretHash == old.SecretHash && row.MailDueAt == old.MailDueAt)
        .ExecuteUpdateAsync(row => row
            .SetProperty(each => each.Confirmed, next.Confirmed)
            .SetProperty(each => each.SecretHash, next.SecretHash)
            .SetProperty(each => each.SecretUntil, next.SecretUntil)
            .SetProperty(each => each.MailDueAt, next.MailDueAt)
            .SetProperty(each => each.Failures, next.Failures))) > 0;

    public Task<int> DropAsync(Expression<Func<DeskAddressRow, bool>> condition) => writer.RunAsync(async db =>
    {
        var dropped = await db.DeskAddresses.Where(condition).ExecuteDeleteAsync();
        if (dropped > 0)
        {
            database.OweScrub();
        }

        return dropped;
    });
}
