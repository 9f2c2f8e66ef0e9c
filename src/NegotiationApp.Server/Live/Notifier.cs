namespace NegotiationApp.Server.Live;

/// <summary>Tells this process's watchers of a session's new state, or null once it is deleted or set aside.</summary>
internal sealed class Notifier : Topics<SessionState?>;
