namespace NegotiationApp.Server.Live;

/// <summary>Tells this process's watchers of a session's new state, or null once it has been deleted.</summary>
internal sealed class Notifier : Topics<SessionState?>;
