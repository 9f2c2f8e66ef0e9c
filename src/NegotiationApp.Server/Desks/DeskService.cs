using System.Text.Json;
using NegotiationApp.Core.Running;
using NegotiationApp.Storage;
using NegotiationApp.Storage.Tables;

namespace NegotiationApp.Server.Desks;

internal sealed class DeskService(
    DeskStore store,
    DeskListing listing,
    DeskChanges changes,
    FollowUpService followUps,
    SeatService seats,
    SessionService sessions,
    Outages outages,
    Doorkeeper doorkeeper)
    : IDesks
{
    private const int MostCases = 2000;

    private static Refusal Unknown => new(RefusalKind.UnknownLink, RefusalCode.UnknownDesk);

    public IDisposable OnChange(string desk, Action changed) => changes.Subscribe(desk, changed);

    public Task<Result<string>> CreateAsync(Caller caller) => outages.GuardAsync<string>(async () =>
    {
        if (doorkeeper.Admit(caller) is { } refusal)
        {
            return refusal;
        }

        var secret = LinkSecrets.New();
        await store.CreateAsync(new DeskRow { Hash = LinkSecrets.Hash(secret) });
        return secret;
    });

    public async Task<Result<List<DeskCase>>> CasesAsync(string desk, bool archived) =>
        (await ListAsync(desk, (row, _) => row.Archived == archived)).Map(cases => cases.FindAll(each => !each.IsLocked));

    public Task<Result<List<DeskCase>>> ToShowAsync(string desk, bool archived) =>
        ListAsync(desk, (row, hasNewMessage) => row.Archived == archived || (hasNewMessage && !archived));

    public Task<Result<Guid>> AddAsync(string desk, string? mediatorToken) => WithCasesAsync<Guid>(desk, async rows =>
    {
        if ((await seats.OpenAsync(mediatorToken)).Value is not { IsMediator: true } mediator)
        {
            return Refusal.Invalid(RefusalCode.NotAMediatorLink);
        }

        if (rows.Count(row => row.SessionId != mediator.Session) >= MostCases)
        {
            return Refusal.Conflict(RefusalCode.DeskFull, MostCases);
        }

        await store.AddAsync(new DeskCaseRow
        {
            DeskHash = LinkSecrets.Hash(desk),
            SessionId = mediator.Session,
            Sealed = DeskSeal.Close(desk, mediatorToken!),
            Link = mediator.Link,
        });
        if ((await ProfileAsync(desk)).Value?.MediatorName is { } name)
        {
            await NameAsync(mediator, name);
        }

        changes.Publish(desk);
        return mediator.Session;
    });

    public Task<Result<Guid>> ArchiveAsync(string desk, Guid session, bool archived) =>
        WithCasesAsync<Guid>(desk, async _ =>
        {
            var found = await store.ArchiveAsync(LinkSecrets.Hash(desk), session, archived) > 0;
            changes.Publish(desk);
            return found ? session : Refusal.Conflict(RefusalCode.NotOnDesk);
        });

    public Task<Result<int>> DeletionsAsync(string desk) => outages.GuardAsync<int>(async () =>
        await store.FindAsync(LinkSecrets.Hash(desk)) is { } row ? row.DeletedCases : Unknown);

    public Task<Result<int>> DismissDeletionsAsync(string desk, int shown) => outages.GuardAsync<int>(async () =>
    {
        await store.DismissDeletionsAsync(LinkSecrets.Hash(desk), shown);
        changes.Publish(desk);
        return shown;
    });

    public Task<Result<DeskProfile>> ProfileAsync(string desk) => outages.GuardAsync<DeskProfile>(async () =>
        await store.FindAsync(LinkSecrets.Hash(desk)) is { } row
            ? new DeskProfile(row.MediatorName, JsonSerializer.Deserialize<string[]>(row.Clauses ?? "[]")!)
            : Unknown);

    public Task<Result<DeskProfile>> SetProfileAsync(string desk, DeskProfile profile) => WithCasesAsync<DeskProfile>(desk, async rows =>
    {
        profile = new(
            TextChecks.OrNull(profile.MediatorName),
            [.. profile.Clauses.Select(TextChecks.OrNull).OfType<string>().Distinct()]);
        if (Obstacle(profile) is { } refusal)
        {
            return refusal;
        }

        var isRenamed = (await ProfileAsync(desk)).Value?.MediatorName != profile.MediatorName;
        await store.SetProfileAsync(
            LinkSecrets.Hash(desk), profile.MediatorName, JsonSerializer.Serialize(profile.Clauses));
        foreach (var row in rows.Where(row => isRenamed && !row.Archived))
        {
            await ((await OpenAsync(desk, row)).Value is { } mediator
                ? NameAsync(mediator, profile.MediatorName)
                : Task.CompletedTask);
        }

        return profile;
    });

    public Task<Result<string>> ReplaceAsync(string desk, string fresh) =>
        MoveAsync(LinkSecrets.Hash(desk), fresh, row => OpenAsync(desk, row));

    /// <summary>
    /// Moves a desk to a new secret without the old one. A case whose link has since been replaced stays locked.
    /// </summary>
    public Task<Result<string>> RecoverAsync(string deskHash, string fresh) => MoveAsync(deskHash, fresh, row =>
        Task.FromResult<Result<Viewer>>(
            row.Link is { } link ? new Viewer(row.SessionId, null, link) : Refusal.UnknownLink));

    /// <summary>Notes the number of each link that was stored without one, while the secret is at hand.</summary>
    public Task<Result<bool>> PrepareRecoveryAsync(string desk) => WithCasesAsync<bool>(desk, async rows =>
    {
        foreach (var row in rows.Where(row => row.Link is null))
        {
            if ((await OpenAsync(desk, row)).Value is { } mediator)
            {
                await store.AddAsync(
                    new DeskCaseRow
                    {
                        DeskHash = row.DeskHash,
                        SessionId = row.SessionId,
                        Sealed = row.Sealed,
                        Link = mediator.Link,
                    });
            }
        }

        return true;
    });

    private Task<Result<List<DeskCase>>> ListAsync(string desk, Func<DeskCaseRow, bool, bool> isListed) =>
        WithCasesAsync(desk, async rows =>
        {
            var cases = await listing.OfAsync(desk, rows, isListed);

            // A follow-up comes onto the desk that its earlier case is on.
            bool IsMissing(Guid session) => !rows.Exists(row => row.SessionId == session);
            foreach (var earlier in (cases.Value ?? []).Where(each => each.HasFollowUp && IsMissing(FollowUp.IdAfter(each.Id))))
            {
                var token = await followUps.MediatorLinkAsync(earlier.Id, earlier.MediatorToken);
                if (token is not null && !(await AddAsync(desk, token)).Refused)
                {
                    return await ListAsync(desk, isListed);
                }
            }

            return cases;
        });

    private static Refusal? Obstacle(DeskProfile profile) => profile.Clauses.Count > Limits.KeptClauses
        ? Refusal.Invalid(RefusalCode.TooManyKeptClauses, Limits.KeptClauses)
        : profile.Clauses
            .Select(
                (clause, at) =>
                    TextChecks.Optional(clause, PhraseCode.ClauseNumber.With(at + 1), Limits.Clause, manyLines: true))
            .Prepend(TextChecks.Optional(profile.MediatorName, PhraseCode.PracticeName, Limits.Title))
            .FirstOrDefault(refusal => refusal is not null);

    private Task<Result<Viewer>> OpenAsync(string desk, DeskCaseRow row) =>
        seats.OpenAsync(DeskSeal.Open(desk, row.Sealed));

    // A case that someone has signed refuses this, and keeps the name that it has.
    private async Task NameAsync(Viewer mediator, string? name)
    {
        if ((await sessions.ViewAsync(mediator)).Value?.MediatorName != name)
        {
            await sessions.MoveAsync(
                mediator, new Move { Kind = MoveKind.NameMediator, PromptId = $"{Guid.NewGuid():N}", Name = name });
        }
    }

    private Task<Result<string>> MoveAsync(
        string deskHash, string fresh, Func<DeskCaseRow, Task<Result<Viewer>>> open) =>
        outages.GuardAsync<string>(async () =>
        {
            if (await store.FindAsync(deskHash) is not { } old)
            {
                return Unknown;
            }

            await store.CreateAsync(new DeskRow
            {
                Hash = LinkSecrets.Hash(fresh),
                MediatorName = old.MediatorName,
                Clauses = old.Clauses,
                DeletedCases = old.DeletedCases,
            });
            foreach (var row in await store.CasesAsync(deskHash) ?? [])
            {
                var (mediator, token) = (await open(row), LinkSecrets.New());
                DeskCaseRow Moved(int? link) => new()
                {
                    DeskHash = LinkSecrets.Hash(fresh),
                    SessionId = row.SessionId,
                    Sealed = DeskSeal.Close(fresh, token),
                    Archived = row.Archived,
                    Link = link,
                };

                var refusal = mediator.Refusal
                    ?? (await seats.ReplaceLinkAsync(mediator.Value!, token, Moved(mediator.Value!.Link + 1))).Refusal;
                if (refusal is { Kind: not RefusalKind.UnknownLink })
                {
                    return refusal;
                }

                // Its token then opens nothing, so the case shows as locked. An earlier try may have moved it already.
                await (refusal is null ? Task.CompletedTask : store.AddIfMissingAsync(Moved(link: null)));
            }

            await store.DeleteAsync(deskHash);
            changes.PublishByHash(deskHash);
            return fresh;
        });

    private Task<Result<T>> WithCasesAsync<T>(string desk, Func<List<DeskCaseRow>, Task<Result<T>>> work) =>
        outages.GuardAsync(async () =>
            await store.CasesAsync(LinkSecrets.Hash(desk)) is { } rows ? await work(rows) : Unknown);
}
