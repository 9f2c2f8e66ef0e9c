namespace NegotiationApp.Contracts.Views;

/// <summary>An entry of the timeline.</summary>
internal sealed record Happening(int Version, DateTimeOffset At, Phrase What);
