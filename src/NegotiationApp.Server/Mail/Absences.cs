using Microsoft.Extensions.Caching.Memory;
using NegotiationApp.Storage;
using NegotiationApp.Storage.Postgres;

namespace NegotiationApp.Server.Mail;

/// <summary>When a party was last online.</summary>
internal sealed class Absences : IDisposable
{
    private readonly MemoryCache lastSeen = new(new MemoryCacheOptions());
    private readonly Presence presence;
    private readonly PresenceStore? otherNodes;
    private readonly Journal journal;

    public Absences(Presence presence, PresenceStore store, Database database, Journal journal, MailOptions settings)
    {
        (this.presence, this.journal, otherNodes) = (presence, journal, database is PostgresDatabase ? store : null);
        if (settings.IsOn)
        {
            presence.Changes.Published += (session, party) =>
                lastSeen.Set((session, party), journal.Now, TimeSpan.FromSeconds(settings.DelaySeconds + 1));
        }
    }

    public async Task<bool> IsHereAsync(Guid session, Party party) => presence.IsHere(session, party)
        || (otherNodes is not null
            && (await otherNodes.ElsewhereAsync(Guid.Empty, [session], journal.Now)).Contains((session, party)));

    /// <summary>As far as this node saw.</summary>
    public DateTimeOffset LeftAt(Guid session, Party party) => lastSeen.Get<DateTimeOffset>((session, party));

    public void Dispose() => lastSeen.Dispose();
}
