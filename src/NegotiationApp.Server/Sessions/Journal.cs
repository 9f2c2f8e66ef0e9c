using Microsoft.Extensions.Caching.Memory;
using NegotiationApp.Server.Mail;
using NegotiationApp.Storage;
using NegotiationApp.Storage.Tables;

namespace NegotiationApp.Server.Sessions;

/// <summary>The source of chance for the step after a version. Tests make it repeatable.</summary>
internal delegate Random Chance(int version);

/// <summary>A step to store, and the rows that come into being with it.</summary>
internal sealed record PendingStep(Step Step, params IEnumerable<object> Alongside);

/// <summary>
/// The one path by which a session changes: catch up with the log, decide, commit, notify.
/// Folded states are cached, but the database always has the last word.
/// </summary>
internal sealed class Journal(
    SessionStore store, DeskStore desks, Notifier notifier, Outbox outbox, Outages outages, TimeProvider clock, Chance chance)
    : IDisposable
{
    private const int Attempts = 10;

    private readonly MemoryCache slots = new(new MemoryCacheOptions { SizeLimit = 20_000 });

    /// <summary>This node has brought a session to a version.</summary>
    public event Action<Guid, int>? Committed;

    public event Action? ErasureAsked;

    /// <summary>The desk with this hash has lost a case, or had one brought back from its archive.</summary>
    public event Action<string>? DeskChanged;

    /// <summary>Now, as precisely as it is stored.</summary>
    public DateTimeOffset Now => DateTimeOffset.FromUnixTimeMilliseconds(clock.GetUtcNow().ToUnixTimeMilliseconds());

    public Task<Result<SessionState>> LoadAsync(Guid session) =>
        InTurnAsync(session, slot => CatchUpAsync(session, slot));

    public Task<Result<SessionState>> StartAsync(Guid session, PendingStep first) => InTurnAsync(session, async slot =>
        await TryAppendAsync(slot, new SessionState(session), first)
            ?? (Result<SessionState>)Refusal.Conflict(RefusalCode.ChangingTooFast));

    /// <summary>Catches up with a version that another node is said to have written.</summary>
    public Task RefreshAsync(Guid session, int version) =>
        slots.Get<Slot>(session)?.State?.Version >= version ? Task.CompletedTask : LoadAsync(session);

    /// <summary>
    /// Commits what <paramref name="decide"/> returns, if anything. It is asked again if another node moved first.
    /// </summary>
    public Task<Result<SessionState>> CommitAsync(Guid session, Func<SessionState, Result<PendingStep?>> decide) =>
        InTurnAsync(session, async slot =>
        {
            // The cached state is tried first, unchecked: if it is stale, its step clashes with the log. A refusal is
            // never trusted from it.
            if (slot.State is { } cached
                && !cached.IsToBeDeleted
                && decide(cached).Value is { } hopeful
                && await TryAppendAsync(slot, cached, hopeful) is { } quick)
            {
                return quick;
            }

            for (var attempt = 0; attempt < Attempts; attempt++)
            {
                var state = await CatchUpAsync(session, slot);
                var decided = state.Refused ? state.Refusal : decide(state.Value);
                if (decided.Value is not { } pending)
                {
                    return decided.Refusal ?? state;
                }

                if (await TryAppendAsync(slot, state.Value!, pending) is { } next)
                {
                    return next;
                }
            }

            return Refusal.Conflict(RefusalCode.ChangingTooFast);
        });

    /// <summary>Commits a rule that is not a move, with rows made from the state that it leaves.</summary>
    public Task<Result<SessionState>> ApplyAsync(
        Guid session, Party? by, Func<Decision, Refusal?> rule, Func<SessionState, object[]>? alongside = null) =>
        CommitAsync(session, state => Engine.Apply(state, by, rule, Now, chance(state.Version))
            .Map<PendingStep?>(
                decision => new PendingStep(Engine.Conclude(decision), alongside?.Invoke(decision.State) ?? [])));

    /// <summary>Commits an event of the app's own, unless the session has moved on from a version.</summary>
    public Task<Result<SessionState>> AnnounceAsync(Guid session, int version, PublicEvent happened) =>
        CommitAsync(session, state =>
        {
            var decision = new Decision(state, Now, chance(state.Version));
            return (state.Version == version ? decision.Accept(happened) : Refusal.Conflict(RefusalCode.InUseAgain))
                ?? (Result<PendingStep?>)new PendingStep(Engine.Conclude(decision));
        });

    /// <summary>Deletes a session if its latest state is due for that. Otherwise returns that state.</summary>
    public Task<Result<SessionState>> DeleteAsync(Guid session, Func<SessionState, bool> isDue) =>
        InTurnAsync(session, async slot =>
            await CatchUpAsync(session, slot) is var state && !state.Refused && isDue(state.Value)
                ? await DestroyAsync(session, slot)
                : state);

    /// <summary>Drops a folded state whose steps have been rewritten.</summary>
    public void Evict(Guid session) => slots.Remove(session);

    public void Dispose() => slots.Dispose();

    private async Task<SessionState?> TryAppendAsync(Slot slot, SessionState state, PendingStep pending)
    {
        var next = state.Evolve(pending.Step);
        var erasure = pending.Step.Receipt?.Party is { } party
            && next.Secrets[party].HasErased
            && !state.Secrets[party].HasErased
            ? new ErasureRow(state.Id, party, next.Version)
            : null;
        await (next.IsDeletionAsked && !state.IsDeletionAsked ? BringBackAsync(state.Id) : Task.CompletedTask);
        var words = SignedWords.CausedBy(state, next);
        var rows = pending.Alongside.Concat(outbox.CausedBy(state, next)).Concat(words);
        if (!await store.AppendAsync(state.Id, pending.Step, erasure is null ? rows : rows.Append(erasure)))
        {
            return null;
        }

        slot.State = next;
        notifier.Publish(state.Id, next);
        Committed?.Invoke(state.Id, next.Version);
        if (erasure is not null)
        {
            ErasureAsked?.Invoke();
        }

        if (words.Count > 0)
        {
            await store.DropWordsBeforeAsync(state.Id, next.Revision);
        }

        if (next.IsToBeDeleted)
        {
            await DestroyAsync(state.Id, slot);
        }

        return next;
    }

    // A mediator must see the request in time to keep their notes. This comes before its step, so that no crash can lose it.
    private async Task BringBackAsync(Guid session)
    {
        if (await desks.BringBackAsync(session) > 0)
        {
            Tell(await desks.DesksOfAsync(session));
        }
    }

    private void Tell(List<string> deskHashes) => deskHashes.ForEach(hash => DeskChanged?.Invoke(hash));

    private async Task<Refusal> DestroyAsync(Guid session, Slot slot)
    {
        var itsDesks = await desks.DesksOfAsync(session);
        await store.DeleteAsync(session);
        Tell(itsDesks);
        Committed?.Invoke(session, int.MaxValue);
        return Forget(session, slot);
    }

    private Refusal Forget(Guid session, Slot slot)
    {
        slot.State = null;
        slots.Remove(session);
        notifier.Publish(session, null);
        return Refusal.UnknownLink;
    }

    private async Task<Result<SessionState>> CatchUpAsync(Guid session, Slot slot)
    {
        var version = await store.VersionAsync(session);
        if (version == 0)
        {
            return Forget(session, slot);
        }

        var state = slot.State ?? new SessionState(session);
        if (version > state.Version)
        {
            slot.State = state = await FoldAsync(state, slot);
            notifier.Publish(session, state);
        }

        // A crash may have come between the second request for deletion and the deleting.
        return state.IsToBeDeleted ? await DestroyAsync(session, slot) : state;
    }

    private async Task<SessionState> FoldAsync(SessionState state, Slot slot)
    {
        try
        {
            var missed = await store.ReadAsync(state.Id, state.Version);
            return DamagedSessionException.Guard(state.Id, () => missed.Aggregate(state, Folding.Evolve));
        }
        catch (DamagedSessionException)
        {
            // It is read afresh each time, so a session that is mended opens again without a restart.
            slot.State = null;
            notifier.Publish(state.Id, null);
            throw;
        }
    }

    // Each session has its own queue, so a slow one holds up no other.
    private async Task<Result<SessionState>> InTurnAsync(Guid session, Func<Slot, Task<Result<SessionState>>> work)
    {
        var slot = slots.GetOrCreate(session, entry =>
        {
            entry.SetSize(1).SetSlidingExpiration(TimeSpan.FromMinutes(10));
            return new Slot(new SemaphoreSlim(1));
        })!;
        await slot.Turn.WaitAsync();
        try
        {
            return await outages.GuardAsync(() => work(slot));
        }
        finally
        {
            slot.Turn.Release();
        }
    }

    private sealed record Slot(SemaphoreSlim Turn)
    {
        public SessionState? State { get; set; }
    }
}
