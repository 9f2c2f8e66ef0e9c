namespace NegotiationApp.Core.Past;

/// <summary>What the lumps came to. Such a balance has no entries.</summary>
internal static class LumpReckoning
{
    public static Balance Of(SettledParts parts, Estate estate)
    {
        var items = estate.Items;
        var listed = ByTheList(parts, estate);
        var owed = Payment.Net(parts.Owed, listed.Owed);
        var (money, payment) = SettlingUp.Of(owed, parts.Money, estate);
        var untaken = DebtsOfNobody(items);
        return new Balance
        {
            Bundles = parts.Bundles.Plus(listed.Bundles),
            Owed = owed,
            Payment = payment,
            Money = money,
            Transfers = SettlingUp.Transfers(money, items),
            Sold = parts.Sold | items.In(Place.Sell),
            Unsettled = parts.SetAside | parts.Unsettled | items.In(Place.Apart) | untaken,
            GivenAway = items.In(Place.GiveAway) - untaken,
            Parts = [.. parts.All.Append(listed).Where(part => !Lumps.IsBlank(part))],
            Entries = [],
            Facts = new CaseFacts(estate, parts, Deals.None),
        };
    }

    /// <summary>
    /// The part that the list itself settles: awarded things, credits and shortfalls. Each is shared by the claims,
    /// unless another part's sum allows for it.
    /// </summary>
    private static SettledPart ByTheList(SettledParts parts, Estate estate)
    {
        var (items, priced) = (estate.Items, parts.Priced);
        var awarded = items.Awarded.Map(side => side - parts.Held);
        var lines = parts.Bundles.Plus(awarded).Plus(items.Credits);
        decimal Counted(int id) => items[id] switch
        {
            { CreditTo: not null } credit => -credit.Value!.Value,
            { AwardedTo: not null } => items.ValueOf(id) ?? 0,
            _ => -items.ShortfallOf(id),
        };

        var counted = lines.Map(side => (side - priced).Sum(Counted));
        return new(PartBasis.ListedValue, awarded)
        {
            Owed = counted.All(amount => amount == 0) ? null : estate.Sharing(counted),
        };
    }

    // Giving a thing away, or keeping it for both, does not pay its loan. Nor can a debt be given away.
    private static Bundle DebtsOfNobody(ItemList items) =>
        Bundle.Of((items.In(Place.GiveAway) | items.In(Place.KeptForBoth))
            .SelectMany(id => items[id].Value < 0 ? [items[id]] : items.LoansOn(id))
            .Select(debt => debt.Id));
}
