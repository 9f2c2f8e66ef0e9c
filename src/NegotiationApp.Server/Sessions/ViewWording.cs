namespace NegotiationApp.Server.Sessions;

internal static class ViewWording
{
    /// <summary>Fills in the one field of a view that programs get as a sentence.</summary>
    public static SessionView Worded(this SessionView view) =>
        view.Obstacle is { } obstacle ? view with { ListObstacle = Words.English[obstacle] } : view;
}
