namespace NegotiationApp.Ledger.Sums;

/// <summary>A reason for which the parties' totals, by listed value, are not in the proportion of their claims.</summary>
internal enum Departure
{
    Credit,
    SidePayment,

    /// <summary>Things went at a price, or for a sum, that is not their listed value.</summary>
    Prices,

    /// <summary>Things were divided with no regard to their listed values.</summary>
    Unweighed,
}

internal static class Departing
{
    public static List<Departure> In(Balance balance, ByParty<decimal> totals)
    {
        var facts = balance.Facts;

        // Less than this is rounding.
        var least = 2 * facts.Estate.Currency.SmallestUnit;
        if (facts.Estate.Sharing(totals).Amount <= least)
        {
            return [];
        }

        // What would be owed for these things by their listed values, less what is.
        decimal GapOn(Bundle things) =>
            facts.Estate.Sharing(balance.Bundles.Map(side => facts.Items.TotalOf(side & things))).Signed()
            - balance.Entries.Where(entry => entry.Items.Overlaps(things)).Total().Signed();
        decimal Owed(EntryReason reason) => balance.Entries.Where(entry => entry.Reason == reason).Total().Signed();

        (Departure Why, decimal Gap)[] gaps =
        [
            (Departure.Credit, Owed(EntryReason.Credit)),
            (Departure.SidePayment, Owed(EntryReason.SidePayment)),
            (Departure.Prices, GapOn(facts.AtAPrice)),
            (Departure.Unweighed, GapOn(balance.Bundles.Together() - facts.AtAPrice)),
        ];

        return [.. gaps.Where(each => Math.Abs(each.Gap) > least).Select(each => each.Why)];
    }
}
