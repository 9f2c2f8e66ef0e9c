namespace NegotiationApp.Ledger.Sums;

/// <summary>
/// What one party owes the other comes first out of their share of the accounts, and never of a pension.
/// </summary>
internal static class SettlingUp
{
    /// <summary>Each party's part of each account and debt, and the payment that remains.</summary>
    /// <param name="agreed">Amounts that both chose. They stand for as long as they add up to their lines.</param>
    public static (MoneyShares Money, Payment? Payment) Of(Payment? owed, MoneyShares? agreed, Estate estate)
    {
        var items = estate.Items;
        var byClaims = MoneyShares.ByClaims(estate);
        var standing = (agreed ?? []).Where(share => share.Amounts.Sum() == items[share.Item].Value).ToList();
        var money = byClaims.With(standing);
        var left = Payment.FromFirst((owed?.Signed() ?? 0) - (byClaims.OfFirst() - money.OfFirst()));

        var accounts =
            money.Except(standing).Where(share => items.LineOf(share.Item) is Account { Item.Value: > 0 }).ToList();
        var paid = left with { Amount = Math.Min(left.Amount, accounts.Sum(share => share.Amounts[left.From])) };
        var settled = accounts.Exists(share => items[share.Item].Holder is not null)
            ? InFewestTransfers(accounts, paid, items)
            : LargestFirst(accounts, paid);
        return (money.With(settled), paid == left ? null : left with { Amount = left.Amount - paid.Amount });
    }

    public static ValueList<Transfer> Transfers(MoneyShares money, ItemList items) =>
    [
        .. from share in money
           let holder = items[share.Item].Holder
           where holder is not null && share.Amounts[holder.Value.Other()] != 0
           let theirs = share.Amounts[holder!.Value.Other()]
           select new Transfer(share.Item, theirs > 0 ? holder.Value : holder.Value.Other(), Math.Abs(theirs)),
    ];

    private static List<MoneyShare> LargestFirst(List<MoneyShare> accounts, Payment payment)
    {
        var (settled, left) = (new List<MoneyShare>(), payment.Amount);
        foreach (var share in accounts.OrderByDescending(share => share.Amounts[payment.From]))
        {
            var taken = payment with { Amount = Math.Clamp(share.Amounts[payment.From], 0, left) };
            settled.Add(share with { Amounts = ByParty.Each(party => share.Amounts[party] + taken.For(party)) });
            left -= taken.Amount;
        }

        return settled;
    }

    /// <summary>
    /// Whoever holds less than they end with is made up first from joint accounts, which have to be divided anyway,
    /// and then from the other's, the largest first. So money moves one way, out of as few accounts as can do it.
    /// </summary>
    private static List<MoneyShare> InFewestTransfers(List<MoneyShare> accounts, Payment payment, ItemList items)
    {
        Party? HolderOf(MoneyShare share) => items[share.Item].Holder;
        var due = ByParty.Each(party => accounts.Sum(share => share.Amounts[party]) + payment.For(party));
        var held =
            ByParty.Each(party => accounts.Where(share => HolderOf(share) == party).Sum(share => share.Amounts.Sum()));
        var receiver = Parties.Both.MaxBy(party => due[party] - held[party]);

        var (settled, left) = (new List<MoneyShare>(), due[receiver]);
        var inOrder = accounts
            .OrderBy(share => HolderOf(share) == receiver ? 0 : HolderOf(share) is null ? 1 : 2)
            .ThenByDescending(share => share.Amounts.Sum());
        foreach (var share in inOrder)
        {
            var (whole, taken) = (share.Amounts.Sum(), Math.Min(share.Amounts.Sum(), left));
            settled.Add(share with { Amounts = ByParty.Each(party => party == receiver ? taken : whole - taken) });
            left -= taken;
        }

        return settled;
    }
}
