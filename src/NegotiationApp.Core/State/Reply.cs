namespace NegotiationApp.Core.State;

/// <summary>A well-formed response, and the side that it asks for.</summary>
internal sealed record Reply(Response Response, Bundle Side);
