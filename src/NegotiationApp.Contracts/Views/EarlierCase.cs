namespace NegotiationApp.Contracts.Views;

/// <summary>The case from which a follow-up was started.</summary>
/// <param name="SignedOn">Null if it ended with no agreement, and the follow-up has its whole list.</param>
internal sealed record EarlierCase(string Title, DateOnly? SignedOn, string? Fingerprint);
