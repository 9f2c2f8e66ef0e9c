using NegotiationApp.Server.Live;
using NegotiationApp.Server.Messages;
using NegotiationApp.Server.Sessions;
using NegotiationApp.Storage;
using NegotiationApp.Storage.Postgres;
using NegotiationApp.Storage.Tables;

namespace NegotiationApp.Server.Desks;

/// <summary>Tells an open desk that its cases have changed, here or at another node, or that one has a message.</summary>
internal sealed class DeskChanges(Database database, DeskStore store, MessageService messages, Journal journal, Outages outages)
{
    private readonly Topics<bool> changes = FedBy(journal);

    public void Publish(string desk) => PublishByHash(LinkSecrets.Hash(desk));

    public void PublishByHash(string deskHash) => changes.Publish(TopicOf(deskHash), true);

    public IDisposable Subscribe(string desk, Action changed)
    {
        var here = changes.Subscribe(TopicOf(LinkSecrets.Hash(desk)), _ => changed());
        var elsewhere = database is PostgresDatabase ? new PeriodicTimer(TimeSpan.FromSeconds(2)) : null;
        _ = elsewhere is null ? Task.CompletedTask : WatchOtherNodesAsync(desk, elsewhere, changed);
        void OnMessage(Guid session) => _ = TellIfOnDeskAsync(desk, session, changed);
        messages.Changed += OnMessage;
        return new OnDispose(() =>
        {
            messages.Changed -= OnMessage;
            here.Dispose();
            elsewhere?.Dispose();
        });
    }

    private static Topics<bool> FedBy(Journal journal)
    {
        var topics = new Topics<bool>();
        journal.DeskChanged += deskHash => topics.Publish(TopicOf(deskHash), true);
        return topics;
    }

    private static Guid TopicOf(string deskHash) => new(Convert.FromHexString(deskHash).AsSpan(0, 16));

    private static string DigestOf(List<DeskCaseRow> rows) => LinkSecrets.Hash(string.Concat(rows
        .Select(row => $"{Convert.ToHexString(row.Sealed)}{row.Archived}")
        .Order(StringComparer.Ordinal)));

    private async Task TellIfOnDeskAsync(string desk, Guid session, Action changed)
    {
        if ((await CasesAsync(desk)).Value?.Exists(row => row.SessionId == session) is true)
        {
            changed();
        }
    }

    private async Task WatchOtherNodesAsync(string desk, PeriodicTimer timer, Action changed)
    {
        string? seen = null;
        while (await timer.WaitForNextTickAsync())
        {
            var now = (await CasesAsync(desk)).Map(DigestOf);
            if (now.Refusal?.Kind != RefusalKind.Unavailable && seen != (now.Value ?? ""))
            {
                seen = now.Value ?? "";
                changed();
            }
        }
    }

    private Task<Result<List<DeskCaseRow>>> CasesAsync(string desk) => outages.GuardAsync<List<DeskCaseRow>>(async () =>
        await store.CasesAsync(LinkSecrets.Hash(desk)) is { } rows ? rows : Refusal.UnknownLink);
}
