using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Threading.Channels;
using NegotiationApp.Server.Hosting;

namespace NegotiationApp.Server.Sessions;

/// <summary>Looking and moving, for pages, API and hub alike. Only views leave it.</summary>
internal sealed class SessionService(
    Journal journal, Notifier notifier, Chance chance, Throttle throttle, Overload overload, Telemetry telemetry)
{
    public async Task<Result<SessionView>> ViewAsync(Viewer viewer) =>
        Show(viewer, await journal.LoadAsync(viewer.Session));

    public async Task<bool> IsDeletedAsync(Viewer viewer) =>
        (await journal.LoadAsync(viewer.Session)).Refusal?.Kind == RefusalKind.UnknownLink;

    /// <summary>Makes a move, and returns the new view once it is on disk.</summary>
    public async Task<Result<SessionView>> MoveAsync(Viewer viewer, Move move, LatestView? shared = null)
    {
        var started = Stopwatch.GetTimestamp();
        Result<PendingStep?> Decide(SessionState state) => viewer.Admit(state).Refusal
            ?? MoveDispatcher.Decide(state, viewer.Party, move, journal.Now, chance(state.Version))
                .Map(step => step is null ? null : new PendingStep(step));

        var moved = throttle.Spend(Allowance.Moves, viewer.Who)
            ?? await overload.AdmitAsync(() => journal.CommitAsync(viewer.Session, Decide));
        var view = Show(viewer, moved, shared);
        telemetry.Moved(move.Kind, view.Refusal, started);
        return view;
    }

    /// <summary>What an option would come to. It is no move, so nobody else can tell.</summary>
    public async Task<Result<Balance>> TryAsync(Viewer viewer, Option option) =>
        throttle.Spend(Allowance.Trials, viewer.Who)
        ?? (await journal.LoadAsync(viewer.Session))
            .Then(viewer.Admit)
            .Then(state => new Previews(state with { At = journal.Now }, viewer.Party).Try(option));

    /// <summary>
    /// The view now and after every move. It ends with a refusal if the link stops opening the session.
    /// </summary>
    public async IAsyncEnumerable<Result<SessionView>> WatchAsync(
        Viewer viewer, LatestView? shared, [EnumeratorCancellation] CancellationToken stop)
    {
        // A watcher that falls behind skips states; each view is complete in itself.
        var states = Channel.CreateBounded<SessionState?>(
            new BoundedChannelOptions(64) { FullMode = BoundedChannelFullMode.DropOldest });
        using var subscription = notifier.Subscribe(viewer.Session, state => states.Writer.TryWrite(state));
        using var stopping = stop.Register(() => states.Writer.TryComplete());
        using var place = throttle.Watch(viewer);
        var view = place is not null ? await ViewAsync(viewer) : Throttle.TooManyWatchers;
        yield return view;
        while (!view.Refused && await states.Reader.WaitToReadAsync(CancellationToken.None))
        {
            if (states.Reader.TryRead(out var state) && (state is null || state.Version > view.Value.Version))
            {
                yield return view = state is null ? await ViewAsync(viewer) : Show(viewer, state, shared);
            }
        }
    }

    private static Result<SessionView> Show(Viewer viewer, Result<SessionState> state, LatestView? shared = null) =>
        state.Refused
            ? state.Refusal
            : viewer.AdmitToRead(state.Value)
                .Map(admitted => shared?.Of(admitted, viewer) ?? Viewing.ViewFor(admitted, viewer.Party).For(viewer));
}
