namespace NegotiationApp.Contracts.Settling;

/// <summary>The one calculation behind an outcome, "settled so far", every preview of a sum and every document.</summary>
internal static class Reckoning
{
    public static Balance Of(SettledParts parts, Estate estate)
    {
        var items = estate.Items;
        var byList = OwedByTheList(parts, estate);
        var owed = Payment.Net(parts.Owed, byList);
        var (money, payment) = SettlingUp.Of(owed, estate);
        return new Balance
        {
            Bundles = parts.Bundles,
            Owed = owed,
            Payment = payment,
            Money = money,
            Sold = parts.Sold | items.In(Place.Sell),
            Unsettled = parts.SetAside | items.In(Place.Apart) | DebtsAmongGifts(items),
            GivenAway = items.In(Place.GiveAway) - DebtsAmongGifts(items),
            Parts = [.. parts.All.Where(part => !(part with { Priced = Bundle.Empty }).IsEmpty)],
            IsSettledUp = money.Count > 0 || byList is not null,
            Estate = estate,
        };
    }

    /// <summary>What listed figures add to the parts' own sums: a shortfall is shared by the claims.</summary>
    private static Payment? OwedByTheList(SettledParts parts, Estate estate)
    {
        var priced = parts.Priced;
        var counted = parts.Bundles.Map(side => -(side - priced).Sum(estate.Items.ShortfallOf));
        return counted.All(amount => amount == 0) ? null : estate.Sharing(counted);
    }

    // Giving a thing away does not pay its loan, and a debt cannot be given away.
    private static Bundle DebtsAmongGifts(ItemList items) => Bundle.Of(items.In(Place.GiveAway)
        .SelectMany(id => items[id].Value < 0 ? [items[id]] : items.LoansOn(id))
        .Select(debt => debt.Id));
}
