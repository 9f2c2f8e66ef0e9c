namespace NegotiationApp.Ledger.Sums;

/// <summary>What a party ends with, by listed value, in its four forms.</summary>
/// <param name="Kept">Their things, less the loans on them.</param>
/// <param name="Money">Their part of the accounts, less debts, with the payment.</param>
internal sealed record NetPosition(decimal Kept, decimal FromSales, decimal Money, decimal Pensions)
{
    public decimal Net => Kept + FromSales + Money + Pensions;

    public static ByParty<NetPosition> In(Balance balance)
    {
        var items = balance.Estate.Items;
        var fromSales = balance.Estate.ByClaims(items.TotalOf(balance.Sold));
        var isPension = balance.Money.ToLookup(share => items.LineOf(share.Item) is Pension);

        return ByParty.Each(party => new NetPosition(
            items.TotalOf(balance.Bundles[party]),
            fromSales[party],
            isPension[false].Sum(share => share.Amounts[party]) + (balance.Payment?.For(party) ?? 0),
            isPension[true].Sum(share => share.Amounts[party])));
    }
}
