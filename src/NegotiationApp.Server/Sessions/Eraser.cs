using NegotiationApp.Storage;
using NegotiationApp.Storage.Tables;

namespace NegotiationApp.Server.Sessions;

/// <summary>
/// Clears erased answers from the log: a second after a party asks, and once Retention:AnswersDays have passed.
/// </summary>
internal sealed class Eraser : BackgroundService
{
    private readonly ErasureStore store;
    private readonly RetentionStore retention;
    private readonly Journal journal;
    private readonly Outages outages;

    // The server may have stopped before it carried out a requested erasure.
    private volatile bool mayBePending = true;

    public Eraser(
        ErasureStore store, RetentionStore retention, Journal journal, Outages outages, IOptions<RetentionOptions> options)
    {
        (this.store, this.retention, this.journal, this.outages) = (store, retention, journal, outages);
        AnswersDays = options.Value.AnswersDays;
        journal.ErasureAsked += () => mayBePending = true;
    }

    /// <summary>Zero keeps answers for as long as their session.</summary>
    private int AnswersDays { get; }

    /// <summary>It makes no step, which would count as use of the session and put off its deletion.</summary>
    public async Task SweepAsync()
    {
        var unused = AnswersDays > 0 ? await retention.UnusedSinceAsync(journal.Now.AddDays(-AnswersDays)) : [];
        foreach (var session in unused.Count > 0 ? await store.NotErasedAsync(unused) : [])
        {
            await outages.ForOneSessionAsync(session, async () =>
            {
                if ((await journal.LoadAsync(session)).Value is { IsOver: true } state)
                {
                    await store.AddAsync(
                        Parties.Both.Where(party => !state.Secrets[party].HasErased)
                            .Select(party => new ErasureRow(session, party, state.Version)));
                }
            });
        }

        await EraseAsync();
    }

    /// <summary>True once no requested erasure is left to do.</summary>
    public Task<Result<bool>> EraseAsync() => outages.GuardAsync<bool>(async () =>
    {
        foreach (var session in await store.PendingAsync())
        {
            await outages.ForOneSessionAsync(session, () => store.EraseAsync(session));
            journal.Evict(session);
        }

        return await store.PendingAsync() is [];
    });

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1));
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            if (mayBePending)
            {
                mayBePending = false;
                if (!(await EraseAsync()).Value)
                {
                    mayBePending = true;
                }
            }
        }
    }
}
