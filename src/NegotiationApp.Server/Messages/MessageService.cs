using NegotiationApp.Storage;
using NegotiationApp.Storage.Tables;

namespace NegotiationApp.Server.Messages;

/// <summary>
/// Private words between one party and the mediator, and the mediator's notes. None is a step, so nothing that the
/// other party can see changes.
/// </summary>
internal sealed class MessageService(MessageStore store, Journal journal, Outages outages, Throttle throttle)
{
    private const int Attempts = 10;

    // Longer than the clocks of two nodes should ever differ.
    private static readonly TimeSpan Lookback = TimeSpan.FromSeconds(30);

    private readonly Topics<Holder> arrivals = new();
    private HashSet<Guid> heardOf = [];

    /// <summary>A session's messages have changed. A desk listens, since it does not watch its archived cases.</summary>
    public event Action<Guid>? Changed;

    public bool HasListeners => Changed is not null;

    public IDisposable OnMessage(Viewer viewer, Action arrived) => arrivals.Subscribe(viewer.Session, thread =>
    {
        if (viewer.IsMediator || (viewer.Party is not null && thread.ToParty() == viewer.Party))
        {
            arrived();
        }
    });

    public Task<Result<List<Message>>> ReadAsync(Viewer viewer) => AdmittedAsync<List<Message>>(viewer, async state =>
        (await store.ReadAsync(state.Id))
            .Where(row => MaySee(viewer, state, row))
            .Select(row => Show(viewer, row))
            .ToList());

    /// <param name="party">From the mediator, null makes it a note.</param>
    public Task<Result<Message>> SendAsync(Viewer viewer, Party? party, string? text) => AdmittedAsync<Message>(viewer, async state =>
    {
        party ??= viewer.Party;
        if ((throttle.Spend(Allowance.Moves, viewer.Who) ?? Obstacle(viewer, state, party, text)) is { } refusal)
        {
            return refusal;
        }

        var heldSince = party is { } seat ? state.Seats[seat].HeldSince : 0;
        var message = new MessageRow(
            state.Id,
            Holders.Of(party),
            heldSince,
            viewer.IsMediator,
            journal.Now.ToUnixTimeMilliseconds(),
            text!.Trim());
        return (await StoreAsync(message)).Map(stored => Show(viewer, stored));
    });

    public Task MarkReadAsync(Viewer viewer, Party party) => AdmittedAsync<int>(viewer, async state =>
    {
        var marked = await store.MarkReadAsync(state.Id, Holders.Of(viewer.Party ?? party), fromMediator: !viewer.IsMediator);
        if (viewer.IsMediator)
        {
            Announce(state.Id, Holder.Mediator);
        }

        return marked;
    });

    /// <summary>Takes a party's thread off their own screens, as on a phone that someone else looks at.</summary>
    public Task<Result<int>> HideAsync(Viewer viewer) => AdmittedAsync<int>(viewer, async state =>
    {
        if (viewer.Party is not { } party)
        {
            return Refusal.Forbidden(RefusalCode.OnlyTheParties);
        }

        var hidden = await store.HideAsync(state.Id, Holders.Of(party));
        Announce(state.Id, Holders.Of(party));
        return hidden;
    });

    /// <summary>Tells this node's pages of what was written at other nodes.</summary>
    public async Task SyncAsync()
    {
        var recent = await store.SinceAsync((journal.Now - Lookback).ToUnixTimeMilliseconds());
        foreach (var message in recent.Where(message => !heardOf.Contains(message.Id)))
        {
            Announce(message.SessionId, message.Thread);
        }

        heardOf = [.. recent.Select(message => message.Id)];
    }

    private static bool MaySee(Viewer viewer, SessionState state, MessageRow row) =>
        viewer.Party is not { } party
            || (row.Thread.ToParty() == party && row.HeldSince == state.Seats[party].HeldSince && !row.IsHidden);

    private static Message Show(Viewer viewer, MessageRow row) => new(
        row.Thread.ToParty(),
        row.FromMediator,
        DateTimeOffset.FromUnixTimeMilliseconds(row.At),
        row.Text,
        IsNew: !row.IsRead && row.FromMediator != viewer.IsMediator);

    private static Refusal? Obstacle(Viewer viewer, SessionState state, Party? party, string? text) => party switch
    {
        _ when !state.Setup.HasMediator => Refusal.Conflict(RefusalCode.NoMediatorToWriteTo),
        { } unknown when !Enum.IsDefined(unknown) => Refusal.Invalid(RefusalCode.BadParty),
        _ when !viewer.IsMediator && party != viewer.Party => Refusal.Forbidden(RefusalCode.OnlyTheMediator),
        { } seat when state.Seats[seat].TakenAt is null => Refusal.Conflict(RefusalCode.SeatNotTaken),
        _ => TextChecks.Required(text, PhraseCode.PrivateMessage, Limits.Note, manyLines: true),
    };

    private void Announce(Guid session, Holder thread)
    {
        arrivals.Publish(session, thread);
        Changed?.Invoke(session);
    }

    // Each writer has their own allowance in each thread, so that running out shows nothing of another's.
    private async Task<Result<MessageRow>> StoreAsync(MessageRow message)
    {
        for (var attempt = 0; attempt < Attempts; attempt++)
        {
            var all = await store.ReadAsync(message.SessionId);
            var written = all.Count(row =>
                (row.Thread, row.HeldSince, row.FromMediator) == (message.Thread, message.HeldSince, message.FromMediator));
            if (written >= Limits.Messages)
            {
                return Refusal.Conflict(RefusalCode.TooManyMessages, Limits.Messages);
            }

            if (await store.AddAsync(message with { Number = all.Count }))
            {
                Announce(message.SessionId, message.Thread);
                return message;
            }
        }

        return Refusal.Conflict(RefusalCode.ChangingTooFast);
    }

    private Task<Result<T>> AdmittedAsync<T>(Viewer viewer, Func<SessionState, Task<Result<T>>> work) => outages.GuardAsync(async () =>
    {
        var state = (await journal.LoadAsync(viewer.Session)).Then(viewer.Admit);
        return state.Refusal ?? await work(state.Value!);
    });
}
