namespace NegotiationApp.Storage.Copying;

/// <summary>Brings one session over, whole or not at all. A step in the target is never replaced.</summary>
internal static class SessionCopy
{
    public static async Task<CopyResult> RunAsync(CopyTransaction both, Guid id)
    {
        var (source, target) =
            (await StoredSession.ReadAsync(both.From, id), await StoredSession.ReadAsync(both.To, id));
        var versions = new Versions(await both.AtLastCopyAsync($"{id}"), source?.Digest, target?.Digest);
        if (source is not null && target is not null)
        {
            // With no digest from the last copy, only the steps can show which of the two has moved on.
            if (versions.AtLastCopy == Versions.Unknown && source.BesideTheLog == target.BesideTheLog)
            {
                versions = versions with { AtLastCopy = source.Continues(target) ? target.Digest : source.Digest };
            }

            var (later, earlier) = versions.Result == CopyResult.Copied ? (source, target) : (target, source);
            if (!later.Continues(earlier))
            {
                return CopyResult.Diverged;
            }
        }

        if (versions.Result == CopyResult.Deleted)
        {
            await both.To.Sessions.Where(row => row.Id == id).ExecuteDeleteAsync();
        }
        else if (versions.Result == CopyResult.Copied)
        {
            await BringUpToDateAsync(both, source!, target);
        }

        // Sending a mail is no change to its session, so the queue is followed apart from it.
        if (versions.EndsAlike)
        {
            await both.MergeAsync<MailRow>($"mail/{id}", row => row.SessionId == id);
        }

        return await both.FinishAsync($"{id}", versions);
    }

    private static async Task BringUpToDateAsync(CopyTransaction both, StoredSession source, StoredSession? target)
    {
        var (from, to, id) = (both.From, both.To, source.Id);
        var session = await from.Sessions.SingleAsync(row => row.Id == id);
        _ = target is null ? to.Add(session) : to.Update(session);
        to.AddRange(source.Steps.Skip(target?.Steps.Count ?? 0));
        await both.ReplaceAsync<KeyRow>(row => row.SessionId == id);
        await both.ReplaceAsync<AddressRow>(row => row.SessionId == id);
        await both.ReplaceAsync<MessageRow>(row => row.SessionId == id);
        await both.ReplaceAsync<WordsRow>(row => row.SessionId == id);

        // The steps that were copied earlier still hold the answers, so the erasure has yet to be done here.
        var done = (target?.Erasures ?? []).Select(row => (row.Party, row.Version));
        to.AddRange(
            source.Erasures.ExceptBy(done, row => (row.Party, row.Version)).Select(row => row with { IsDone = false }));
        await both.SaveAsync();

        // One at a time, since a session's photos can come to hundreds of megabytes.
        var there = await to.Photos.Where(row => row.SessionId == id).Select(row => row.Id).ToListAsync();
        await foreach (var photo in from.Photos.Where(row => row.SessionId == id && !there.Contains(row.Id))
            .AsAsyncEnumerable())
        {
            to.Add(photo);
            await both.SaveAsync();
        }
    }
}
