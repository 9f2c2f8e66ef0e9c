using NegotiationApp.Core.Views;

namespace NegotiationApp.Server.Sessions;

/// <summary>
/// A mover gets their new view twice: as the reply, and as the push that every watcher gets. With this it is built once.
/// It is held weakly, so that an idle connection keeps no view.
/// </summary>
internal sealed class LatestView
{
    private readonly WeakReference<SessionView?> latest = new(null);

    public SessionView Of(SessionState state, Viewer viewer)
    {
        lock (latest)
        {
            if (!latest.TryGetTarget(out var view) || view.Version != state.Version)
            {
                latest.SetTarget(view = Viewing.ViewFor(state, viewer.Party).For(viewer));
            }

            return view;
        }
    }
}
