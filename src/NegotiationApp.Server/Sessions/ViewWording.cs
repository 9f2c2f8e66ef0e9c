namespace NegotiationApp.Server.Sessions;

internal static class ViewWording
{
    /// <summary>
    /// Fills in what the core does not know: that the viewer is an adviser, and one sentence for programs.
    /// </summary>
    public static SessionView For(this SessionView view, Viewer viewer) => view.Obstacle is null && viewer.AdviserOf is null
        ? view
        : view with { AdviserOf = viewer.AdviserOf, ListObstacle = Words.English.Of(view.Obstacle) };
}
