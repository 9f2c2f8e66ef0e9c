namespace NegotiationApp.Contracts.Money;

internal sealed record MoneyShare(int Item, ByParty<decimal> Amounts);

/// <summary>What each party has of each shared account and debt. Two are equal if their lines are.</summary>
internal sealed class MoneyShares : List<MoneyShare>
{
    /// <summary>
    /// Rounds the running total, and not each line, so that all the lines together are out by at most half a unit.
    /// </summary>
    public static MoneyShares ByClaims(ItemList items, ByParty<int> claims, Currency currency)
    {
        var (shares, total, given) = (new MoneyShares(), 0m, 0m);
        foreach (var item in items.SharedMoney)
        {
            total += item.Value!.Value;
            var first = currency.Round(total * claims.First / claims.Sum()) - given;
            given += first;
            shares.Add(new MoneyShare(item.Id, new(first, item.Value.Value - first)));
        }

        return shares;
    }

    /// <summary>What a party could pay out of their part of the accounts.</summary>
    public decimal InHand(Party party) => this.Sum(share => Math.Max(0, share.Amounts[party]));

    public override bool Equals(object? obj) => obj is MoneyShares other && this.SequenceEqual(other);

    public override int GetHashCode() => Count;
}
