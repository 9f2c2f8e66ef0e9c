using System.Collections.Concurrent;
using System.Threading.RateLimiting;
using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Items;

namespace NegotiationApp.Importer.Workers;

/// <param name="Program">The path of the assembly that a worker runs.</param>
/// <param name="Time">How long one file may take, by the clock.</param>
internal sealed record WorkerLimits(string Program, TimeSpan Time)
{
    public int Workers { get; init; } = 2;

    /// <summary>How many files may wait for one.</summary>
    public int Waiting { get; init; } = 8;

    public TimeSpan Wait { get; init; } = TimeSpan.FromSeconds(2.5);

    public long Memory { get; init; } = 512 * 1024 * 1024;
}

/// <summary>
/// Reads files in other processes, since no count inside a parser can foresee every way to exhaust it. A worker is
/// started when it is first needed and then kept, so that only the first file waits for that.
/// </summary>
internal sealed class WorkerPool(WorkerLimits limits) : IDisposable
{
    private static readonly Refusal Busy = new(RefusalKind.Unavailable, RefusalCode.Busy);

    private readonly ConcurrentStack<WorkerProcess> idle = [];
    private readonly ConcurrencyLimiter turns = new(new() { PermitLimit = limits.Workers, QueueLimit = limits.Waiting });
    private readonly CancellationTokenSource closing = new();

    public async Task<Result<ImportedList>> ReadAsync(byte[] file, ImportOptions? options, Words words, CancellationToken abandoned)
    {
        using var turn = await TurnAsync(abandoned);
        if (turn is not { IsAcquired: true })
        {
            return Busy;
        }

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(abandoned, closing.Token);
        stop.CancelAfter(limits.Time);
        var worker = Take();
        var read = await worker.ReadAsync(new Job(file, options, words.Language, limits.Time), stop.Token);
        if (read is null || stop.IsCancellationRequested)
        {
            worker.Dispose();
        }
        else
        {
            idle.Push(worker);
        }

        return read ?? Refusal.TooLarge(RefusalCode.FileTooHard);
    }

    public void Dispose()
    {
        closing.Cancel();
        while (idle.TryPop(out var worker))
        {
            worker.Dispose();
        }

        closing.Dispose();
        turns.Dispose();
    }

    private WorkerProcess Take()
    {
        while (idle.TryPop(out var worker))
        {
            if (worker.IsRunning)
            {
                return worker;
            }

            worker.Dispose();
        }

        return new(limits);
    }

    private async Task<RateLimitLease?> TurnAsync(CancellationToken abandoned)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(abandoned);
        patience.CancelAfter(limits.Wait);
        try
        {
            return await turns.AcquireAsync(1, patience.Token);
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }
}
