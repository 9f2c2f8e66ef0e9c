namespace NegotiationApp.Contracts.Views;

internal sealed record Signature(string Name, DateTimeOffset At);
