namespace NegotiationApp.Ledger.Sums;

/// <summary>The one calculation behind an outcome, "settled so far", every preview and every document.</summary>
internal static class Reckoning
{
    public static Balance Of(CaseFacts facts)
    {
        var (items, parts) = (facts.Items, facts.Parts);
        var entries = LedgerEntries.Of(facts);
        var chosen = ChosenShares.In(facts);
        var summed = PartSums.Of(facts, entries, chosen);
        var owed = summed.Select(part => part.Owed).Aggregate((Payment?)null, Payment.Net);
        var (money, payment) = SettlingUp.Of(owed, chosen, facts.Estate);
        var untaken = DebtsOfNobody(items);

        return new Balance
        {
            Bundles = facts.Sides,
            Owed = owed,
            Payment = payment,
            Money = money,
            Transfers = SettlingUp.Transfers(money, items),
            Sold = parts.Sold | items.In(Place.Sell),
            Unsettled = parts.SetAside | parts.Unsettled | items.In(Place.Apart) | untaken,
            GivenAway = items.In(Place.GiveAway) - untaken,
            Parts = summed,
            Entries = entries,
            Facts = facts,
        };
    }

    // Giving a thing away, or keeping it for both, does not pay its loan. Nor can a debt be given away.
    private static Bundle DebtsOfNobody(ItemList items) => Bundle.Of(
        (items.In(Place.GiveAway) | items.In(Place.KeptForBoth))
        .SelectMany(items.Lot)
        .Where(item => item.Value < 0)
        .Select(debt => debt.Id));
}
