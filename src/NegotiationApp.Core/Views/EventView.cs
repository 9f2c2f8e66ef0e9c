namespace NegotiationApp.Core.Views;

/// <summary>An event as the events route gives it. <paramref name="PrivateTo"/> is null for a public one.</summary>
internal sealed record EventView(int Version, DateTimeOffset At, Party? PrivateTo, SessionEvent Event);
