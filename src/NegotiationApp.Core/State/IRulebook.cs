namespace NegotiationApp.Core.State;

/// <summary>The state only carries its rulebook. <c>Rules.Rulebook</c> is the one kind there is.</summary>
internal interface IRulebook;
