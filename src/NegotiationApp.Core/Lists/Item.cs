namespace NegotiationApp.Core.Lists;

/// <summary>One line of the list. <paramref name="Value"/> is the market value of one unit, if anyone gave it.</summary>
internal sealed record Item(int Id, string Name, decimal? Value = null, string? Category = null);

/// <summary>An item as someone entered it, not yet checked.</summary>
internal sealed record ItemDraft(string? Name, decimal? Value = null, string? Category = null);
