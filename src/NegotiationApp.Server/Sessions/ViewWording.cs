namespace NegotiationApp.Server.Sessions;

internal static class ViewWording
{
    /// <summary>
    /// Fills in what the core does not know: that the viewer is an adviser, and the few words that programs get.
    /// </summary>
    public static SessionView For(this SessionView view, Viewer viewer) =>
        view is { Obstacle: null, Options: [] } && viewer.AdviserOf is null ? view : view with
        {
            AdviserOf = viewer.AdviserOf,
            ListObstacle = Words.English.Of(view.Obstacle),
            Options = [.. view.Options.Select(offer =>
                offer with { Name = Words.English[offer.Option.Called(view.Items, view.Names)] })],
        };
}
