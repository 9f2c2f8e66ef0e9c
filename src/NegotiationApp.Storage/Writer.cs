namespace NegotiationApp.Storage;

/// <summary>
/// This process's one way of writing. Inserts that wait together share a commit, so a busy server
/// syncs the disk less often than it takes moves, and SQLite's writers never sleep on each other's lock.
/// </summary>
internal sealed class Writer(Database database) : IDisposable
{
    private const int LargestBatch = 128;

    private readonly SemaphoreSlim turn = new(1);
    private readonly Queue<Insert> waiting = new();
    private bool isBusy;

    /// <summary>Stores all the rows durably, or none. False if they clash with rows already there.</summary>
    public async Task<bool> InsertAsync(IEnumerable<object> rows)
    {
        var insert = new Insert([.. rows], new(TaskCreationOptions.RunContinuationsAsynchronously));

        if (!QueueIfBusy(insert))
        {
            // Committing here saves two thread switches. But not on a page's thread, where other writes would wait for
            // its rendering.
            await (SynchronizationContext.Current is null
                ? CommitFirstAsync(insert)
                : Task.Run(() => CommitFirstAsync(insert)));
        }

        return await insert.Done.Task;
    }

    public Task<T> RunAsync<T>(Func<NegotiationDb, Task<T>> write) => InTurnAsync(async () =>
    {
        await using var db = database.Open();
        return await write(db);
    });

    public async Task<T> InTurnAsync<T>(Func<Task<T>> write)
    {
        await turn.WaitAsync();
        try
        {
            return await write();
        }
        finally
        {
            turn.Release();
        }
    }

    public void Dispose() => turn.Dispose();

    private bool QueueIfBusy(Insert insert)
    {
        lock (waiting)
        {
            var wasBusy = isBusy;
            if (wasBusy)
            {
                waiting.Enqueue(insert);
            }

            isBusy = true;
            return wasBusy;
        }
    }

    private async Task CommitFirstAsync(Insert insert)
    {
        await CommitAsync([insert]);
        if (NextBatch() is { Count: > 0 } arrived)
        {
            _ = Task.Run(() => DrainAsync(arrived));
        }
    }

    private async Task DrainAsync(List<Insert> batch)
    {
        for (; batch.Count > 0; batch = NextBatch())
        {
            await CommitAsync(batch);
        }
    }

    private List<Insert> NextBatch()
    {
        lock (waiting)
        {
            isBusy = waiting.Count > 0;
            return [.. Enumerable.Range(0, Math.Min(waiting.Count, LargestBatch)).Select(_ => waiting.Dequeue())];
        }
    }

    private async Task CommitAsync(List<Insert> batch)
    {
        try
        {
            await InTurnAsync(async () =>
            {
                await database.InsertAsync([.. batch.SelectMany(insert => insert.Rows)]);
                return true;
            });
            batch.ForEach(insert => insert.Done.SetResult(true));
        }
        catch (Exception) when (batch.Count > 1)
        {
            // One insert's clash must not fail its neighbours.
            foreach (var insert in batch)
            {
                await CommitAsync([insert]);
            }
        }
        catch (Exception failure) when (database.IsConflict(failure))
        {
            batch[0].Done.SetResult(false);
        }
        catch (Exception failure)
        {
            batch[0].Done.SetException(failure);
        }
    }

    private sealed record Insert(object[] Rows, TaskCompletionSource<bool> Done);
}
