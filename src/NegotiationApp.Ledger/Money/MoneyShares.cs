namespace NegotiationApp.Ledger.Money;

internal sealed record MoneyShare(int Item, ByParty<decimal> Amounts);

/// <summary>An amount that has to go from one party to the other, for an account or a debt in one name.</summary>
internal sealed record Transfer(int Item, Party From, decimal Amount);

/// <summary>What each party has of each shared account and debt.</summary>
internal sealed class MoneyShares : ValueList<MoneyShare>
{
    /// <summary>
    /// Rounds the running total, and not each line, so that all the lines together are out by at most half a unit. A
    /// pension is shared by itself.
    /// </summary>
    public static MoneyShares ByClaims(Estate estate)
    {
        var (shares, total, given) = (new MoneyShares(), 0m, 0m);
        foreach (var item in estate.Items.SharedMoney)
        {
            var (amount, isPension) = (item.Value!.Value, estate.Items.LineOf(item.Id) is Pension);
            total += isPension ? 0 : amount;
            var first = isPension ? estate.ByClaims(amount).First : estate.ByClaims(total).First - given;
            given += isPension ? 0 : first;
            shares.Add(new MoneyShare(item.Id, new(first, amount - first)));
        }

        return shares;
    }

    /// <summary>What the first party has of all of them together.</summary>
    public decimal OfFirst() => this.Sum(share => share.Amounts.First);

    public MoneyShares With(IEnumerable<MoneyShare> others) =>
        [.. this.Select(share => others.FirstOrDefault(other => other.Item == share.Item) ?? share)];
}
