using System.Linq.Expressions;

namespace NegotiationApp.Storage.Copying;

/// <summary>Both databases, for as long as one transaction in the target.</summary>
/// <param name="Source">The name under which the target remembers this source.</param>
internal sealed record CopyTransaction(NegotiationDb From, NegotiationDb To, string Source)
{
    public async Task<string?> AtLastCopyAsync(string id) =>
        await To.Copied.SingleOrDefaultAsync(row => row.Id == id) is { } row ? row.Digest ?? Versions.Unknown : null;

    /// <summary>Saves what has been added, and notes the version that both databases now share, if they do.</summary>
    public async Task<CopyResult> FinishAsync(string id, Versions versions)
    {
        if (versions.EndsAlike)
        {
            await To.Copied.Where(row => row.Id == id).ExecuteDeleteAsync();
            To.AddRange(
                versions.InSource is null ? [] : [new CopiedRow(id) { Source = Source, Digest = versions.InSource }]);
        }

        await SaveAsync();
        return versions.Result;
    }

    /// <summary>Gives the target the source's rows in place of its own.</summary>
    public async Task ReplaceAsync<T>(Expression<Func<T, bool>> which)
        where T : class
    {
        await To.Set<T>().Where(which).ExecuteDeleteAsync();
        To.AddRange(await From.Set<T>().Where(which).ToListAsync());
    }

    /// <summary>For rows that nothing else hangs from: replaces them if only the source has changed them.</summary>
    public async Task<CopyResult> MergeAsync<T>(string id, Expression<Func<T, bool>> which)
        where T : class
    {
        async Task<string?> DigestAsync(NegotiationDb db) => await db.Set<T>().Where(which).ToListAsync() is [_, ..] rows
            ? Versions.DigestOf(rows.Select(Versions.DigestOf).Order(StringComparer.Ordinal))
            : null;

        var versions = new Versions(await AtLastCopyAsync(id), await DigestAsync(From), await DigestAsync(To));
        if (versions.Result is CopyResult.Copied or CopyResult.Deleted)
        {
            await ReplaceAsync(which);
        }

        return await FinishAsync(id, versions);
    }

    public async Task SaveAsync()
    {
        await To.SaveChangesAsync();
        To.ChangeTracker.Clear();
    }
}
