namespace NegotiationApp.Storage.Copying;

/// <summary>
/// Brings one desk over. Each of its cases is followed apart, since deleting a session takes it off its desks.
/// </summary>
internal static class DeskCopy
{
    public static async Task<CopyResult> RunAsync(CopyTransaction both, string hash)
    {
        var versions = new Versions(
            await both.AtLastCopyAsync(hash), await DigestAsync(both.From, hash), await DigestAsync(both.To, hash));
        if (versions.Result == CopyResult.Copied)
        {
            var desk = await both.From.Desks.SingleAsync(row => row.Hash == hash);
            _ = versions.InTarget is null ? both.To.Add(desk) : both.To.Update(desk);
            await both.ReplaceAsync<DeskAddressRow>(row => row.DeskHash == hash);
        }
        else if (versions.Result is CopyResult.Diverged or CopyResult.DeletedSince)
        {
            return versions.Result;
        }

        var haveCasesDiverged = false;
        foreach (var session in await CasesAsync(both, hash))
        {
            haveCasesDiverged |= await both.MergeAsync<DeskCaseRow>(
                $"case/{hash}/{session}", row =>
                    row.DeskHash == hash && row.SessionId == session) == CopyResult.Diverged;
        }

        if (versions.Result == CopyResult.Deleted)
        {
            // A case that is left was added or changed in the target.
            if (await both.To.DeskCases.AnyAsync(row => row.DeskHash == hash))
            {
                return CopyResult.Diverged;
            }

            await both.To.Desks.Where(row => row.Hash == hash).ExecuteDeleteAsync();
        }

        var result = await both.FinishAsync(hash, versions);
        return haveCasesDiverged ? CopyResult.Diverged : result;
    }

    private static async Task<string?> DigestAsync(NegotiationDb db, string hash) =>
        await db.Desks.SingleOrDefaultAsync(row => row.Hash == hash) is { } desk
            ? Versions.DigestOf(
                new object?[] { desk, await db.DeskAddresses.SingleOrDefaultAsync(row => row.DeskHash == hash) })
            : null;

    /// <summary>The sessions that are on the desk in either database, and that the target has.</summary>
    private static async Task<List<Guid>> CasesAsync(CopyTransaction both, string hash)
    {
        Task<List<Guid>> InAsync(NegotiationDb db) =>
            db.DeskCases.Where(row => row.DeskHash == hash).Select(row => row.SessionId).ToListAsync();

        var listed = (await InAsync(both.From)).Union(await InAsync(both.To)).ToList();
        return await both.To.Sessions.Select(row => row.Id).Where(id => listed.Contains(id)).ToListAsync();
    }
}
