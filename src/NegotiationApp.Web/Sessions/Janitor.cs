using NegotiationApp.Storage;

namespace NegotiationApp.Web.Sessions;

/// <summary>Deletes sessions whose time is up.</summary>
internal sealed class Janitor(SessionStore store, Ledger ledger, Outages outages, TimeProvider clock) : BackgroundService
{
    public static readonly TimeSpan PracticeLife = TimeSpan.FromDays(1);

    public Task SweepAsync() => outages.GuardAsync<bool>(async () =>
    {
        foreach (var session in await store.ExpiredAsync(ledger.Now))
        {
            await ledger.DeleteAsync(session);
        }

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
}
