using System.Collections.Immutable;

namespace NegotiationApp.Server.Live;

/// <summary>Listeners by session. They are called on the publisher's thread, and must return at once.</summary>
internal class Topics<T>
{
    private ImmutableDictionary<Guid, ImmutableArray<Action<T>>> listeners =
        ImmutableDictionary<Guid, ImmutableArray<Action<T>>>.Empty;

    /// <summary>Hears every session.</summary>
    public event Action<Guid, T>? Published;

    public IEnumerable<Guid> Watched => listeners.Keys;

    public bool IsWatched(Guid session) => listeners.ContainsKey(session);

    public IDisposable Subscribe(Guid session, Action<T> listener)
    {
        ImmutableInterlocked.Update(ref listeners, all =>
            all.SetItem(session, all.GetValueOrDefault(session, []).Add(listener)));
        return new OnDispose(() => ImmutableInterlocked.Update(ref listeners, all =>
            all[session].Remove(listener) is { IsEmpty: false } left
                ? all.SetItem(session, left)
                : all.Remove(session)));
    }

    public void Publish(Guid session, T message)
    {
        Published?.Invoke(session, message);
        foreach (var listener in listeners.GetValueOrDefault(session, []))
        {
            listener(message);
        }
    }
}

/// <summary>Runs an action on the first disposal.</summary>
internal sealed class OnDispose(Action action) : IDisposable
{
    private Action? pending = action;

    public void Dispose() => Interlocked.Exchange(ref pending, null)?.Invoke();
}
