using System.Collections.Immutable;

namespace NegotiationApp.Server.Live;

/// <summary>Which parties have a page or a hub connection open. Being away never affects play.</summary>
internal sealed class Presence
{
    private ImmutableDictionary<(Guid Session, Party Party), int> open = ImmutableDictionary<(Guid, Party), int>.Empty;
    private HashSet<(Guid Session, Party Party)> elsewhere = [];

    public Topics<Party> Changes { get; } = new();

    public HashSet<(Guid Session, Party Party)> Local => [.. open.Keys];

    public bool IsHere(Guid session, Party party) =>
        open.ContainsKey((session, party)) || elsewhere.Contains((session, party));

    /// <summary>Takes note of who is online at other nodes.</summary>
    public void SetElsewhere(HashSet<(Guid Session, Party Party)> seats)
    {
        var changed = Interlocked.Exchange(ref elsewhere, seats).ToHashSet();
        changed.SymmetricExceptWith(seats);
        foreach (var (session, party) in changed)
        {
            Changes.Publish(session, party);
        }
    }

    public IDisposable? Enter(Viewer viewer)
    {
        if (viewer.Party is not { } party)
        {
            return null;
        }

        Count((viewer.Session, party), 1);
        return new OnDispose(() => Count((viewer.Session, party), -1));
    }

    private void Count((Guid Session, Party Party) seat, int change)
    {
        ImmutableInterlocked.Update(ref open, all =>
            all.GetValueOrDefault(seat) + change is > 0 and var count ? all.SetItem(seat, count) : all.Remove(seat));
        Changes.Publish(seat.Session, seat.Party);
    }
}
