namespace NegotiationApp.Core.Settlement;

/// <summary>What one party owes the other comes first out of their share of the shared money.</summary>
internal static class SettlingUp
{
    /// <summary>
    /// Shares out the money and the debts. A split with neither, and no shortfall, comes back as it is.
    /// </summary>
    public static Outcome Of(SessionState state, Outcome split)
    {
        var currency = new Currency(state.Terms.Currency);
        var money = MoneyShares.ByClaims(state.Items, state.Terms.Claims, currency);
        var credit = Credit(state, split.Bundles!, currency);
        if (money.Count == 0 && credit is null && split.Money is null)
        {
            return split;
        }

        var agreed = split.ForTheThings();
        var owed = Payment.Net(agreed, credit);
        var left = owed is null ? 0 : PayOutOf(money, owed);
        return split with
        {
            Kind = split.Kind == OutcomeKind.EnvyFree && owed is not null
                ? OutcomeKind.EnvyFreeWithPayment
                : split.Kind,
            Money = money,
            Agreed = agreed,
            Owed = owed,
            Payment = left > 0 ? owed! with { Amount = left } : null,
        };
    }

    /// <summary>
    /// A thing that owes more than it is worth brings its holder the other's share of the shortfall, unless bids did.
    /// </summary>
    private static Payment? Credit(SessionState state, ByParty<Bundle> sides, Currency currency)
    {
        var claims = state.Terms.Claims;
        var shortfalls = sides.Map(side =>
            (side - state.Allotment.NetOfLoans).Sum(id => Math.Max(0, -state.Items.ValueOf(id) ?? 0)));
        var fromFirst = ((shortfalls.Second * claims.First) - (shortfalls.First * claims.Second)) / claims.Sum();
        return shortfalls.Sum() == 0 ? null : Payment.FromFirst(currency.Round(fromFirst));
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
