using System.Threading.RateLimiting;

namespace NegotiationApp.Server.Guards;

/// <summary>Makes one document at a time, on a thread of its own, so that it holds up no page and no move.</summary>
internal sealed class DocumentQueue : IDisposable
{
    public const int MostWaiting = 16;

    private readonly ConcurrencyLimiter turn = new(new() { PermitLimit = 1, QueueLimit = MostWaiting });

    public async Task<Result<T>> MakeAsync<T>(Func<T> make, CancellationToken abandoned)
    {
        using var lease = await turn.AcquireAsync(1, abandoned);
        return lease.IsAcquired
            ? await Task.Factory.StartNew(make, abandoned, TaskCreationOptions.LongRunning, TaskScheduler.Default)
            : Overload.Refusal;
    }

    public void Dispose() => turn.Dispose();
}
