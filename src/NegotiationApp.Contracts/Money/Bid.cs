namespace NegotiationApp.Contracts.Money;

internal sealed record Bid(decimal BundleAmount, decimal RestAmount);
