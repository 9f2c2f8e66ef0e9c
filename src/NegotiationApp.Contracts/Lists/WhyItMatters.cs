namespace NegotiationApp.Contracts.Lists;

/// <summary>What one party has chosen to tell the other about a thing. It changes no sum, and is in no agreement.</summary>
/// <param name="Item">For the pieces of a count, the line that they came from.</param>
internal sealed record WhyItMatters(int Item, Party Party, string Text);
