using NegotiationApp.Storage;

namespace NegotiationApp.Server.Sessions;

/// <summary>Clears deleted rows from the database's files. One pass serves all that was deleted since the last.</summary>
internal sealed class Scrubber(Database database, Writer writer, Outages outages) : BackgroundService
{
    private readonly SemaphoreSlim turn = new(1);

    public async Task RetryAsync()
    {
        await turn.WaitAsync();
        try
        {
            await outages.GuardAsync<bool>(async () =>
            {
                await (database.OwesScrub ? database.ScrubAsync(writer) : Task.CompletedTask);
                return true;
            });
        }
        finally
        {
            turn.Release();
        }
    }

    public override void Dispose()
    {
        turn.Dispose();
        base.Dispose();
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(10));
        using var stopping = stoppingToken.Register(timer.Dispose);
        while (await timer.WaitForNextTickAsync(CancellationToken.None))
        {
            await RetryAsync();
        }

        // A server that is stopped may stay so for long.
        await RetryAsync();
    }
}
