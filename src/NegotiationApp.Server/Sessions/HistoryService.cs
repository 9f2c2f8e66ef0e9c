using NegotiationApp.Storage;

namespace NegotiationApp.Server.Sessions;

/// <summary>A session's past, filtered by what the viewer may see now.</summary>
internal sealed class HistoryService(Journal journal, SessionStore store, Outages outages, Throttle throttle)
{
    public Task<Result<List<EventView>>> EventsAsync(Viewer viewer) =>
        WithStepsAsync<List<EventView>>(viewer, (now, steps) => Viewing.EventsFor(now, steps, viewer.Party).ToList());

    public Task<Result<Replay>> ReplayAsync(Viewer viewer) =>
        WithStepsAsync<Replay>(viewer, (now, steps) =>
            Replaying.Of(now, steps, viewer.Party) with { Proof = Proving.Of(now, steps, viewer.Party).Value });

    public Task<Result<Proof>> ProofAsync(Viewer viewer) =>
        WithStepsAsync(viewer, (now, steps) => Proving.Of(now, steps, viewer.Party));

    public Task<Result<SessionView>> ViewAtAsync(Viewer viewer, int version) =>
        WithStepsAsync<SessionView>(viewer, (now, steps) =>
        {
            if (version < 1 || version > now.Version)
            {
                return Refusal.Invalid(RefusalCode.NoSuchVersion, now.Version);
            }

            var then = steps.Take(version).Aggregate(new SessionState(now.Id), Folding.Evolve);
            return Viewing.ViewAsItWas(now, then, viewer.Party).For(viewer);
        });

    public Task<Result<PublicRecord>> RecordAsync(Viewer viewer) => AdmittedAsync<PublicRecord>(viewer, async now =>
        new PublicRecord(
            PublicRecord.FormatOf(now), now.Id, now.Fingerprint, await store.ReadPublicAsync(now.Id, now.Version)));

    // Answers are opened to the other party and the mediator, and to nobody's adviser.
    private static SessionState AsOpenedTo(Viewer viewer, SessionState now) =>
        viewer.AdviserOf is null ? now : now with { OpenUpTo = 0 };

    // Steps after the state that admitted the viewer are left out: by then the seat may have been someone else's.
    private Task<Result<T>> WithStepsAsync<T>(Viewer viewer, Func<SessionState, IEnumerable<Step>, Result<T>> show) =>
        AdmittedAsync(
            viewer, async now => show(AsOpenedTo(viewer, now), (await store.ReadAsync(now.Id)).Take(now.Version)));

    private Task<Result<T>> AdmittedAsync<T>(Viewer viewer, Func<SessionState, Task<Result<T>>> work) =>
        outages.GuardAsync(async () =>
        {
            var loaded = throttle.Spend(Allowance.Histories, viewer.Who)
                ?? await journal.LoadAsync(viewer.Session);
            var admitted = loaded.Refused ? loaded : viewer.AdmitToRead(loaded.Value);
            return admitted.Refused ? admitted.Refusal : await work(admitted.Value);
        });
}
