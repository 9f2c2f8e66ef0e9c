namespace NegotiationApp.Contracts.Services;

/// <summary>A private word between one party and the mediator.</summary>
/// <param name="Party">Null for a note that the mediator keeps for themself.</param>
/// <param name="IsNew">It is for the viewer, who has not seen it on a page.</param>
internal sealed record Message(Party? Party, bool FromMediator, DateTimeOffset At, string Text, bool IsNew);
