using NegotiationApp.Storage;

namespace NegotiationApp.Server.Sessions;

/// <summary>Finishes clearing deleted rows from the files, when a reader was in the way at the time.</summary>
internal sealed class Scrubber(Database database, Writer writer, Outages outages) : BackgroundService
{
    public Task RetryAsync() =>
        database.OwesScrub
            ? outages.GuardAsync<bool>(async () => await writer.RunAsync(ScrubAsync))
            : Task.CompletedTask;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1));
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            await RetryAsync();
        }
    }

    private async Task<bool> ScrubAsync(NegotiationDb db)
    {
        await database.ScrubAsync(db);
        return !database.OwesScrub;
    }
}
