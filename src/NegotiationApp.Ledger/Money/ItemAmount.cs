namespace NegotiationApp.Ledger.Money;

internal sealed record ItemAmount(int Item, decimal Amount);
