namespace NegotiationApp.Web.Boards;

/// <summary>The things and the people on a board, whether of a session or of an example.</summary>
internal sealed record Cast(ItemList Items, ByParty<string> Names);
