using System.Security.Cryptography;
using System.Text;
using NegotiationApp.Storage;
using NegotiationApp.Storage.Postgres;
using NegotiationApp.Storage.Tables;

namespace NegotiationApp.Server.Desks;

internal sealed class DeskService(
    Database database,
    DeskStore store,
    SeatService seats,
    SessionService sessions,
    Outages outages,
    Doorkeeper doorkeeper)
    : IDesks
{
    private const int MostCases = 2000;
    private const int NonceBytes = 12;
    private const int TagBytes = 16;

    private readonly Topics<bool> changes = new();

    private static Refusal Unknown => new(RefusalKind.UnknownLink, Why.UnknownDesk);

    public IDisposable OnChange(string desk, Action changed)
    {
        var here = changes.Subscribe(TopicOf(desk), _ => changed());
        var elsewhere = database is PostgresDatabase ? new PeriodicTimer(TimeSpan.FromSeconds(2)) : null;
        _ = elsewhere is null ? Task.CompletedTask : WatchOtherNodesAsync(desk, elsewhere, changed);
        return new OnDispose(() =>
        {
            here.Dispose();
            elsewhere?.Dispose();
        });
    }

    private static Guid TopicOf(string desk) => new(Secrets.Derive(desk, "topic").AsSpan(0, 16));

    public Task<Result<string>> CreateAsync(Caller caller) => outages.GuardAsync<string>(async () =>
    {
        if (doorkeeper.Admit(caller) is { } refusal)
        {
            return refusal;
        }

        var secret = Secrets.New();
        await store.CreateAsync(Secrets.Hash(secret));
        return secret;
    });

    public Task<Result<List<DeskCase>>> CasesAsync(string desk, bool archived) =>
        WithCasesAsync<List<DeskCase>>(desk, async rows =>
        {
            var cases = new List<DeskCase>();
            foreach (var row in rows.Where(row => row.Archived == archived).OrderByDescending(row => row.SessionId))
            {
                var token = Unseal(desk, row.Sealed);
                var mediator = await seats.OpenAsync(token);
                var view = mediator.Refusal ?? await sessions.ViewAsync(mediator.Value!);
                if (view.Refusal == Outages.SetAside)
                {
                    var blank = Viewing.ViewFor(new SessionState(row.SessionId), null);
                    cases.Add(DeskCase.Of(blank, token, archived) with { Title = $"{row.SessionId}", SetAside = true });
                }
                else if (view.Refusal is { Kind: RefusalKind.Unavailable })
                {
                    return view.Refusal;
                }

                cases.AddRange(view.Refused ? [] : [DeskCase.Of(view.Value, token, archived)]);
            }

            return cases;
        });

    public Task<Result<Guid>> AddAsync(string desk, string? mediatorToken) => WithCasesAsync<Guid>(desk, async rows =>
    {
        if ((await seats.OpenAsync(mediatorToken)).Value is not { Party: null } mediator)
        {
            return Refusal.Invalid(Why.NotAMediatorLink);
        }

        if (rows.Count(row => row.SessionId != mediator.Session) >= MostCases)
        {
            return Refusal.Conflict(Why.DeskFull, MostCases);
        }

        await store.AddAsync(new DeskCaseRow
        {
            DeskHash = Secrets.Hash(desk),
            SessionId = mediator.Session,
            Sealed = Seal(desk, mediatorToken!),
        });
        changes.Publish(TopicOf(desk), true);
        return mediator.Session;
    });

    public Task<Result<Guid>> ArchiveAsync(string desk, Guid session, bool archived) =>
        WithCasesAsync<Guid>(desk, async _ =>
        {
            var found = await store.ArchiveAsync(Secrets.Hash(desk), session, archived) > 0;
            changes.Publish(TopicOf(desk), true);
            return found ? session : Refusal.Conflict(Why.NotOnDesk);
        });

    public Task<Result<string>> ReplaceAsync(string desk, string fresh) => WithCasesAsync<string>(desk, async rows =>
    {
        await store.CreateAsync(Secrets.Hash(fresh));
        foreach (var row in rows)
        {
            var (mediator, token) = (await seats.OpenAsync(Unseal(desk, row.Sealed)), Secrets.New());
            var moved = new DeskCaseRow
            {
                DeskHash = Secrets.Hash(fresh),
                SessionId = row.SessionId,
                Sealed = Seal(fresh, token),
                Archived = row.Archived,
            };
            var refusal = mediator.Refusal ?? (await seats.ReplaceLinkAsync(mediator.Value!, token, moved)).Refusal;
            if (refusal is { Kind: not RefusalKind.UnknownLink })
            {
                return refusal;
            }
        }

        await store.DeleteAsync(Secrets.Hash(desk));
        changes.Publish(TopicOf(desk), true);
        return fresh;
    });

    private async Task WatchOtherNodesAsync(string desk, PeriodicTimer timer, Action changed)
    {
        string? seen = null;
        while (await timer.WaitForNextTickAsync())
        {
            var now = await WithCasesAsync(desk, rows => Task.FromResult<Result<string>>(
                Secrets.Hash(string.Concat(rows
                    .Select(row => $"{Convert.ToHexString(row.Sealed)}{row.Archived}")
                    .Order(StringComparer.Ordinal)))));
            if (now.Refusal?.Kind != RefusalKind.Unavailable && seen != (now.Value ?? ""))
            {
                seen = now.Value ?? "";
                changed();
            }
        }
    }

    private static byte[] Seal(string desk, string token)
    {
        using var cipher = new AesGcm(Secrets.Derive(desk, "cases"), TagBytes);
        var box = RandomNumberGenerator.GetBytes(NonceBytes + TagBytes + token.Length);
        cipher.Encrypt(
            box.AsSpan(0, NonceBytes),
            Encoding.ASCII.GetBytes(token),
            box.AsSpan(NonceBytes + TagBytes),
            box.AsSpan(NonceBytes, TagBytes));
        return box;
    }

    private static string Unseal(string desk, byte[] box)
    {
        using var cipher = new AesGcm(Secrets.Derive(desk, "cases"), TagBytes);
        var token = new byte[box.Length - NonceBytes - TagBytes];
        cipher.Decrypt(
            box.AsSpan(0, NonceBytes), box.AsSpan(NonceBytes + TagBytes), box.AsSpan(NonceBytes, TagBytes), token);
        return Encoding.ASCII.GetString(token);
    }

    private Task<Result<T>> WithCasesAsync<T>(string desk, Func<List<DeskCaseRow>, Task<Result<T>>> work) =>
        outages.GuardAsync(async () =>
            await store.CasesAsync(Secrets.Hash(desk)) is { } rows ? await work(rows) : Unknown);
}
