using NegotiationApp.Server.Messages;
using NegotiationApp.Storage;
using NegotiationApp.Storage.Postgres;

namespace NegotiationApp.Server.Nodes;

/// <summary>On a shared database, asks it now and then what other nodes have done, and who is online there.</summary>
internal sealed class NodeSync(
    Database database,
    SessionStore store,
    PresenceStore presenceStore,
    Journal journal,
    Notifier notifier,
    Presence presence,
    RedisNotices notices,
    MessageService messages,
    Outages outages) : BackgroundService
{
    private const int TicksBetweenChecks = 10;

    private static readonly TimeSpan Tick = TimeSpan.FromSeconds(1);

    private readonly Guid node = Guid.NewGuid();
    private HashSet<(Guid, Party)> announced = [];

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Tick);
        for (var tick = 0L; database is PostgresDatabase && await timer.WaitForNextTickAsync(stoppingToken); tick++)
        {
            await outages.GuardAsync<bool>(async () =>
            {
                await SyncAsync(thorough: tick % TicksBetweenChecks == 0);
                return true;
            });
        }
    }

    private async Task SyncAsync(bool thorough)
    {
        var watched = notifier.Watched.ToList();
        if (watched.Count > 0 && (thorough || !notices.IsConnected))
        {
            var versions = await store.VersionsAsync(watched);
            await Parallel.ForEachAsync(watched, async (session, _) =>
                await outages.ForOneSessionAsync(session, () =>
                    journal.RefreshAsync(session, versions.GetValueOrDefault(session, int.MaxValue))));
        }

        await (watched.Count > 0 || messages.HasListeners ? messages.SyncAsync() : Task.CompletedTask);
        var here = presence.Local;
        if (!here.SetEquals(announced) || (thorough && here.Count > 0))
        {
            await presenceStore.AnnounceAsync(node, here, journal.Now, 3 * TicksBetweenChecks * Tick);
            announced = here;
        }

        presence.SetElsewhere(watched.Count > 0 ? await presenceStore.ElsewhereAsync(node, watched, journal.Now) : []);
    }
}
