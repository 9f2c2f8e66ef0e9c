using NegotiationApp.Storage;
using NegotiationApp.Storage.Tables;

namespace NegotiationApp.Server.Sessions;

/// <summary>
/// The one new case that follows from another. Nothing private goes along. Everyone reaches it from the old case, by
/// secrets that follow from their link to that, so asking again does no harm and mends a start that was cut short.
/// </summary>
internal sealed class FollowUpService(
    Journal journal,
    SessionStore store,
    SeatService seats,
    Outages outages,
    Throttle throttle,
    Doorkeeper doorkeeper,
    Chance chance)
{
    /// <summary>A party who did not start it gets their own invitation, and an empty one for the other.</summary>
    public Task<Result<CreatedSession>> OpenAsync(Viewer viewer, string token, Caller caller) =>
        outages.GuardAsync<CreatedSession>(async () =>
        {
            var loaded = throttle.Spend(Allowance.Files, viewer.Who) ?? await journal.LoadAsync(viewer.Session);
            var followUp = loaded.Then(viewer.Admit).Then(FollowUp.Of);
            var secret = SecretAfter(token);
            var started = followUp.Refusal ?? await StartOnceAsync(viewer, followUp.Value!, secret, caller);
            if (started.Value is not { } state)
            {
                return started.Refusal!;
            }

            await store.CopyPhotosAsync(viewer.Session, state.Id, state.Photos.Intersect(loaded.Value!.Photos));
            if (!loaded.Value.HasFollowUp)
            {
                var told = new FollowUpStarted(viewer.Party);
                await journal.ApplyAsync(viewer.Session, viewer.Party, decision => decision.Accept(told));
            }

            return await AdmitAsync(viewer, secret, state);
        });

    /// <summary>The same, with the viewer in their place at once. Returns their link to it.</summary>
    public async Task<Result<string>> EnterAsync(Viewer viewer, string token, Caller caller)
    {
        var (opened, secret) = (await OpenAsync(viewer, token, caller), SecretAfter(token));
        if (opened.Refused)
        {
            return opened.Refusal;
        }

        var invitation = viewer.Party is { } party ? opened.Value.Invitations[party] : null;
        var isIn = !(await seats.OpenAsync(secret)).Refused || !(await seats.ClaimAsync(invitation, secret)).Refused;
        return isIn ? secret : Refusal.Conflict(RefusalCode.FollowUpSeatTaken);
    }

    /// <summary>The link to a follow-up that exists, for the mediator who holds this one to the earlier case. Null if it was replaced.</summary>
    public async Task<string?> MediatorLinkAsync(Guid earlier, string token) =>
        (await journal.LoadAsync(FollowUp.IdAfter(earlier))).Value is { } state
            ? (await AdmitAsync(new Viewer(earlier, null, 0), SecretAfter(token), state)).MediatorToken
            : null;

    private static string SecretAfter(string token) => LinkSecrets.For(token, "follow-up");

    private static KeyRow Invitation(string secret, SessionState state, Party seat) => new()
    {
        Hash = LinkSecrets.Hash(LinkSecrets.Invitation(secret, seat, state.Seats[seat].Link)),
        SessionId = state.Id,
        Party = seat,
        Link = state.Seats[seat].Link,
        IsInvitation = true,
    };

    private async Task<Result<SessionState>> StartOnceAsync(
        Viewer viewer, FollowUp followUp, string secret, Caller caller)
    {
        var id = FollowUp.IdAfter(viewer.Session);
        if (await store.VersionAsync(id) == 0)
        {
            var first = doorkeeper.Admit(caller)
                ?? Creation.Decide(id, followUp.Request, journal.Now, chance(0), followUp.Origin);
            if (first.Refused)
            {
                return first.Refusal;
            }

            // If another viewer is quicker, this stores nothing, and theirs is the case.
            var keys = Parties.Both.Select(seat => Invitation(secret, new SessionState(id), seat));
            var row = SeatService.RowFor(id, followUp.Request, first.Value);
            await journal.StartAsync(id, new PendingStep(first.Value, [row, .. keys]));
        }

        return await journal.LoadAsync(id);
    }

    // A link to the old case undoes no replacement of a link or a seat in the new one.
    private async Task<CreatedSession> AdmitAsync(Viewer viewer, string secret, SessionState state)
    {
        var isMediator = viewer.Party is null && state.MediatorLink == 0;
        if (isMediator)
        {
            await store.AddKeyAsync(new KeyRow { Hash = LinkSecrets.Hash(secret), SessionId = state.Id });
        }

        async Task<string> InvitationAsync(Party seat)
        {
            var key = Invitation(secret, state, seat);
            if (state.Seats[seat] is { TakenAt: null, ReissuedAt: null } && (isMediator || seat == viewer.Party))
            {
                await store.AddKeyAsync(key);
            }

            return await store.FindKeyAsync(key.Hash) is null ? "" : LinkSecrets.Invitation(secret, seat, key.Link);
        }

        var invitations = new ByParty<string>(await InvitationAsync(Party.First), await InvitationAsync(Party.Second));
        return new CreatedSession(state.Id, isMediator ? secret : null, invitations);
    }
}
