namespace NegotiationApp.Ledger.Lists;

/// <summary>One party stays in a thing, or goes on using it, and it is sold later.</summary>
/// <param name="OrWhen">An event that ends the wait sooner, in the parties' own words.</param>
internal sealed record DeferredSale(Party UsedBy, DateOnly Until, string? OrWhen = null);
