using NegotiationApp.Storage;
using NegotiationApp.Storage.Tables;

namespace NegotiationApp.Server.Sessions;

/// <summary>Making sessions, and all that hands out or checks a secret.</summary>
internal sealed class SeatService(
    SessionStore store,
    AddressStore addresses,
    Journal journal,
    Outages outages,
    Chance chance,
    Doorkeeper doorkeeper,
    Throttle throttle)
{
    public Task<Result<CreatedSession>> CreateAsync(NewSession request, Caller caller) =>
        CreateAsync(request, caller, LinkSecrets.New());

    public async Task<Result<string>> CreateAndSitAsync(NewSession request, Caller caller)
    {
        var token = LinkSecrets.New();
        var created = await CreateAsync(request with { Mediator = false }, caller, token);
        return created.Refused ? created.Refusal : await ClaimAsync(created.Value.Invitations.First, token);
    }

    public async Task<Result<Viewer>> OpenAsync(string? token)
    {
        var key = await FindAsync(token, invitation: false);
        if (key.Refused)
        {
            return key.Refusal;
        }

        var viewer = key.Value.IsAdviser
            ? new Viewer(key.Value.SessionId, null, key.Value.Link) { AdviserOf = key.Value.Party }
            : new Viewer(key.Value.SessionId, key.Value.Party, key.Value.Link);
        var state = await journal.LoadAsync(viewer.Session);
        return state.Refused ? state.Refusal : viewer.AdmitToRead(state.Value).Map(_ => viewer);
    }

    /// <summary>True of a link that has since been replaced, but not of one whose session is gone.</summary>
    public async Task<bool> WasIssuedHereAsync(string token) => !(await FindAsync(token, invitation: false)).Refused;

    public async Task<Result<InvitationView>> PeekAsync(string? invitation)
    {
        var found = await FindAsync(invitation, invitation: true);
        if (found.Value is not { Party: { } party } key)
        {
            return found.Refusal ?? Refusal.UnknownLink;
        }

        var loaded = await journal.LoadAsync(key.SessionId);
        return loaded.Value is { } state
            && (state.Seats[party].TakenAt is not null || state.Seats[party].Link == key.Link)
            ? new InvitationView(
                state.Id, state.Setup.Title, party, state.Setup.Names, state.Items.Count, state.Seats[party].TakenAt)
            {
                MediatorName = state.MediatorName,
                HasMediator = state.Setup.HasMediator,
                Claims = state.Setup.Claims,
                Currency = state.Setup.Currency,
                Occasion = state.Setup.Occasion,
                Things = state.Items.Lines.Count(line => line is Ledger.Lines.Thing),
                ShowsList = ListLookedAt.IsPossible(state, party),
                Phase = state.Phase,
            }
            : loaded.Refusal ?? Refusal.UnknownLink;
    }

    public async Task<Result<ItemList>> LookAtListAsync(string? invitation)
    {
        var found = await FindAsync(invitation, invitation: true);
        if (found.Value is not { Party: { } party } key)
        {
            return found.Refusal ?? Refusal.UnknownLink;
        }

        var noted = await journal.CommitAsync(key.SessionId, state =>
        {
            var decision = new Decision(state, journal.Now, chance(state.Version));
            return !ListLookedAt.IsPossible(state, party) || state.Seats[party].Link != key.Link ? Refusal.UnknownLink
                : decision.Accept(new ListLookedAt(party)) is null ? new PendingStep(Engine.Conclude(decision))
                : (Result<PendingStep?>)(PendingStep?)null;
        });
        return noted.Map(state =>
            ItemList.Empty.Add([.. state.Items.Select(item => item with { Notes = null, Photo = null })]));
    }

    public Task<Result<string>> ClaimAsync(string? invitation) => ClaimAsync(invitation, LinkSecrets.New());

    /// <param name="alongside">Rows that must not exist without the new link, nor it without them.</param>
    public async Task<Result<string>> ReplaceLinkAsync(Viewer viewer, string? token = null, params object[] alongside)
    {
        token ??= LinkSecrets.New();
        var replaced = viewer.AdviserOf is not null ? Viewer.OnlyReads : await ChangeSeatAsync(
            viewer.Session,
            viewer.Party,
            decision => viewer.Admit(decision.State).Refusal ?? SeatRules.ReplaceLink(decision, viewer.Party),
            state => [.. KeysOf(token, viewer.Party, state), .. alongside]);
        return replaced.Map(_ => token);
    }

    public async Task<Result<string>> InviteAsync(Viewer viewer, string token, Party seat) =>
        viewer.AdviserOf is not null
            ? Viewer.OnlyReads
            : await IssueAsync(
                viewer.Session,
                viewer.Party,
                seat,
                decision => viewer.Admit(decision.State).Refusal ?? SeatRules.Invite(decision, viewer.Party, seat),
                link => LinkSecrets.Invitation(token, seat, link));

    public async Task<string?> ShowInvitationAsync(Viewer viewer, string token, Party seat)
    {
        if ((await journal.LoadAsync(viewer.Session)).Value?.Seats[seat] is not { TakenAt: null, Link: var link })
        {
            return null;
        }

        var invitation = LinkSecrets.Invitation(token, seat, link);
        return (await FindAsync(invitation, invitation: true)).Refused ? null : invitation;
    }

    public static SessionRow RowFor(Guid id, NewSession request, Step first) => new()
    {
        Id = id,
        ExpiresAt = request.Practice ? (first.At + Janitor.PracticeLife).ToUnixTimeMilliseconds() : null,
    };

    private static KeyRow Key(string secret, Guid session, Party? party, Seat? seat) => new()
    {
        Hash = LinkSecrets.Hash(secret),
        SessionId = session,
        Party = party,
        Link = seat?.Link ?? 0,
        IsInvitation = seat is { TakenAt: null },
    };

    /// <param name="alongside">Rows that the new session, of this id, must not exist without.</param>
    public async Task<Result<CreatedSession>> CreateAsync(
        NewSession request, Caller caller, string makersSecret, Func<Guid, IEnumerable<object>>? alongside = null)
    {
        var id = Guid.CreateVersion7();
        var first = doorkeeper.Admit(caller) ?? Creation.Decide(id, request, journal.Now, chance(0));
        if (first.Refused)
        {
            return first.Refusal;
        }

        var created = new CreatedSession(
            id,
            request.Mediator is false ? null : makersSecret,
            ByParty.Each(party => LinkSecrets.Invitation(makersSecret, party, 0)));
        var keys = Parties.Both.Select(party => Key(created.Invitations[party], id, party, new Seat()));

        keys = created.MediatorToken is { } token ? keys.Append(Key(token, id, null, null)) : keys;
        var row = RowFor(id, request, first.Value);
        var entry = new PendingStep(first.Value, [row, .. keys, .. alongside?.Invoke(id) ?? []]);
        return (await journal.StartAsync(id, entry)).Map(_ => created);
    }

    public async Task<Result<string>> ClaimAsync(string? invitation, string token)
    {
        var found = await FindAsync(invitation, invitation: true);
        return found.Value is { Party: { } party } key
            ? await IssueAsync(key.SessionId, party, party, decision => SeatRules.Take(decision, party, key.Link), _ =>
                token)
            : found.Refusal ?? Refusal.UnknownLink;
    }

    /// <summary>
    /// Applies a seat rule and, in the same commit, stores the key to the seat as that rule leaves it.
    /// </summary>
    private async Task<Result<string>> IssueAsync(
        Guid session, Party? by, Party party, Func<Decision, Refusal?> rule, Func<int, string> secretForLink)
    {
        var secret = "";
        var committed = await ChangeSeatAsync(session, by, rule, state =>
            [Key(secret = secretForLink(state.Seats[party].Link), session, party, state.Seats[party])]);
        return committed.Map(_ => secret);
    }

    private async Task<Result<SessionState>> ChangeSeatAsync(
        Guid session, Party? by, Func<Decision, Refusal?> rule, Func<SessionState, object[]> keys)
    {
        var committed =
            throttle.Spend(Allowance.Moves, (session, by, "links")) ?? await journal.ApplyAsync(session, by, rule, keys);
        if (committed.Value is { } state)
        {
            // If this fails, the step has queued a check that does the same.
            await outages.GuardAsync<int>(async () => await addresses.DropOutdatedAsync(session, state.LinkOf));
        }

        return committed;
    }

    // A mediator's new link comes with the invitations that follow from it.
    private static IEnumerable<KeyRow> KeysOf(string token, Party? holder, SessionState state) => holder is { } party
        ? [Key(token, state.Id, party, state.Seats[party])]
        : Parties.Both.Where(seat => state.Seats[seat].TakenAt is null)
            .Select(seat =>
                Key(LinkSecrets.Invitation(token, seat, state.Seats[seat].Link), state.Id, seat, state.Seats[seat]))
            .Append(new KeyRow { Hash = LinkSecrets.Hash(token), SessionId = state.Id, Link = state.MediatorLink });

    private Task<Result<KeyRow>> FindAsync(string? secret, bool invitation) => outages.GuardAsync<KeyRow>(async () =>
        secret is not null
            && await store.FindKeyAsync(LinkSecrets.Hash(secret)) is { } key
            && key.IsInvitation == invitation ? key : Refusal.UnknownLink);
}
