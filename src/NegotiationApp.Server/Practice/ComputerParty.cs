using System.Threading.Channels;

namespace NegotiationApp.Server.Practice;

/// <summary>
/// Plays the computer's seat in practice sessions, from its own view and through the same moves as anyone.
/// </summary>
internal sealed partial class ComputerParty(Notifier notifier, SessionService sessions, ILogger<ComputerParty> logger)
    : BackgroundService
{
    private readonly Channel<Viewer> turns = Channel.CreateUnbounded<Viewer>();

    // A session is published when it is loaded as well as when it changes, so play resumes after a restart.
    public override Task StartAsync(CancellationToken cancellationToken)
    {
        notifier.Published += (session, state) =>
        {
            if (state?.Setup.Computer is { } party && state.Seats[party] is { TakenAt: not null } seat)
            {
                turns.Writer.TryWrite(new Viewer(session, party, seat.Link));
            }
        };
        return base.StartAsync(cancellationToken);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await foreach (var viewer in turns.Reader.ReadAllAsync(stoppingToken))
        {
            try
            {
                if ((await sessions.ViewAsync(viewer)).Value is { } view
                    && new ComputerTaste(view).NextMove() is { } move)
                {
                    await sessions.MoveAsync(viewer, move with { PromptId = move.PromptId ?? $"at-{view.Version}" });
                }
            }
            catch (Exception failure)
            {
                // One practice session must not stop the server.
                LogFailure(failure);
            }
        }
    }

    [LoggerMessage(LogLevel.Error, "The computer party could not move.")]
    private partial void LogFailure(Exception failure);
}
