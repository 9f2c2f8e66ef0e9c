using NegotiationApp.Storage;

namespace NegotiationApp.Server.Sessions;

/// <summary>
/// Deletes practice sessions after a day and, if Retention:Days is set, unused ones after announcing it in them.
/// </summary>
internal sealed class Janitor(
    RetentionStore store,
    Journal journal,
    Eraser eraser,
    Outages outages,
    TimeProvider clock,
    IOptions<RetentionOptions> options) : BackgroundService
{
    public static readonly TimeSpan PracticeLife = TimeSpan.FromDays(1);

    /// <summary>How long an unused session is kept; zero for ever.</summary>
    private int RetentionDays => options.Value.Days;

    public Task SweepAsync() => outages.GuardAsync<bool>(async () =>
    {
        foreach (var session in await store.ExpiredAsync(journal.Now))
        {
            await outages.ForOneSessionAsync(session, () => DeleteIfDueAsync(session));
        }

        // The notice is given in full even if the period has only just been set, or the server was off.
        var notice = TimeSpan.FromDays(Math.Min(30, RetentionDays / 2.0));
        var unusedSince = journal.Now - TimeSpan.FromDays(RetentionDays) + notice;
        foreach (var session in RetentionDays > 0 ? await store.UnusedSinceAsync(unusedSince) : [])
        {
            await outages.ForOneSessionAsync(session, () => AnnounceAsync(session, journal.Now + notice));
        }

        await eraser.SweepAsync();
        return true;
    });

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var hourly = new PeriodicTimer(TimeSpan.FromHours(1), clock);
        do
        {
            await SweepAsync();
        }
        while (await hourly.WaitForNextTickAsync(stoppingToken));
    }

    private async Task DeleteIfDueAsync(Guid session)
    {
        var state = await journal.DeleteAsync(session, state =>
            state.Setup.Practice || (RetentionDays > 0 && state.DeleteOn <= journal.Now));
        if (state.Value is { DeleteOn: null })
        {
            await store.SetExpiryAsync(session, null);
        }
    }

    private async Task AnnounceAsync(Guid session, DateTimeOffset on)
    {
        if ((await journal.LoadAsync(session)).Value is { DeleteOn: null, Setup.Practice: false, Version: var version })
        {
            await store.SetExpiryAsync(session, on);
            await journal.AnnounceAsync(session, version, new DeletionAnnounced(on));
        }
    }
}
