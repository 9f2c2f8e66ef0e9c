using System.Data;
using Microsoft.AspNetCore.DataProtection.EntityFrameworkCore;

namespace NegotiationApp.Storage.Copying;

/// <summary>
/// Makes one database follow another. What only the source has changed or deleted since the last copy is carried over.
/// What only the target has changed is kept. What both have changed is left alone, and reported.
/// </summary>
internal sealed class DatabaseCopy(Database source, Database target, string sourceName, List<string> copiedBefore)
{
    public static async Task<DatabaseCopy> BeginAsync(Database source, Database target)
    {
        await using var from = source.Open();
        await using var to = target.Open();

        // A database makes its first key at its first start and keeps it, so that key tells it from any other.
        var keys = await from.DataProtectionKeys.OrderBy(key => key.Id).ToListAsync();
        var known = await to.DataProtectionKeys.Select(key => key.Xml).ToListAsync();
        var name = Versions.DigestOf(keys.FirstOrDefault()?.Xml) ?? $"{Guid.NewGuid()}";
        var wasCopied = keys.Exists(key => known.Contains(key.Xml));
        var copied = await to.Copied
            .Where(row => row.Source == name || (row.Source == null && wasCopied))
            .Select(row => row.Id)
            .ToListAsync();

        // Open pages were signed with these.
        to.DataProtectionKeys.AddRange(keys.ExceptBy(known, key => key.Xml)
            .Select(key => new DataProtectionKey { FriendlyName = key.FriendlyName, Xml = key.Xml }));
        await to.SaveChangesAsync();
        return new(source, target, name, copied);
    }

    /// <summary>Those in the source, and those that it once had.</summary>
    public async Task<List<Guid>> SessionsAsync()
    {
        await using var from = source.Open();
        var earlier = copiedBefore.Where(id => Guid.TryParse(id, out _)).Select(Guid.Parse);
        return [.. (await from.Sessions.Select(row => row.Id).ToListAsync()).Union(earlier)];
    }

    public async Task<List<string>> DesksAsync()
    {
        await using var from = source.Open();
        var earlier = copiedBefore.Where(id => id.All(char.IsAsciiHexDigit));
        return [.. (await from.Desks.Select(row => row.Hash).ToListAsync()).Union(earlier)];
    }

    /// <summary>Copies it, then reads it back and checks its steps, chain and fingerprint.</summary>
    public async Task<CopyResult> CopySessionAsync(Guid id)
    {
        var result = await InTransactionAsync(both => SessionCopy.RunAsync(both, id));
        await using var from = source.Open();
        await using var to = target.Open();
        if (await to.Erasures.AnyAsync(row => row.SessionId == id && !row.IsDone))
        {
            using var writer = new Writer(target);
            await new ErasureStore(target, writer).EraseAsync(id);
        }

        return result is not (CopyResult.Copied or CopyResult.AlreadyThere) ? result
            : await StoredSession.ReadAsync(from, id) is not { } original ? CopyResult.Deleted
            : await StoredSession.ReadAsync(to, id) is { } copy && copy.Continues(original) && copy.ChecksOut() ? result
            : CopyResult.Unreadable;
    }

    public Task<CopyResult> CopyDeskAsync(string hash) => InTransactionAsync(both => DeskCopy.RunAsync(both, hash));

    // If a running server changes a row meanwhile, the transaction fails and is tried again, so that change is not
    // lost.
    private async Task<CopyResult> InTransactionAsync(Func<CopyTransaction, Task<CopyResult>> copy)
    {
        await using var from = source.Open();
        await using var to = target.Open();
        return await to.Database.CreateExecutionStrategy().ExecuteAsync(async () =>
        {
            to.ChangeTracker.Clear();
            await using var transaction = await to.Database.BeginTransactionAsync(IsolationLevel.RepeatableRead);
            var result = await copy(new CopyTransaction(from, to, sourceName));
            await (result == CopyResult.Diverged ? transaction.RollbackAsync() : transaction.CommitAsync());
            return result;
        });
    }
}
