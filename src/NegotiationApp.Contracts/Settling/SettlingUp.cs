namespace NegotiationApp.Contracts.Settling;

/// <summary>What one party owes the other comes first out of their share of the shared money.</summary>
internal static class SettlingUp
{
    /// <summary>Each party's part of each account and debt, and the payment that remains.</summary>
    public static (MoneyShares Money, Payment? Payment) Of(Payment? owed, Estate estate)
    {
        var money = MoneyShares.ByClaims(estate.Items, estate.Claims, estate.Currency);
        var left = owed is null ? 0 : PayOutOf(money, owed);
        return (money, left > 0 ? owed! with { Amount = left } : null);
    }

    /// <summary>Takes from the largest account first, and returns what is still to pay.</summary>
    private static decimal PayOutOf(MoneyShares money, Payment owed)
    {
        var left = owed.Amount;
        foreach (var (at, share) in money.Index().OrderByDescending(line => line.Item.Amounts[owed.From]).ToList())
        {
            var taken = owed with { Amount = Math.Clamp(share.Amounts[owed.From], 0, left) };
            money[at] = share with { Amounts = ByParty.Each(party => share.Amounts[party] + taken.For(party)) };
            left -= taken.Amount;
        }

        return left;
    }
}
