namespace NegotiationApp.Ledger.Lists;

/// <summary>Which things stand out on a list. It goes by the list's own figures, so it holds in any currency.</summary>
internal static class Prominence
{
    private const int MostLarge = 8;

    /// <summary>Those that deserve a row of their own, the dearest first.</summary>
    public static IEnumerable<int> Large(this ItemList items) => items.StandingOut(share: 0.02m, times: 5).Take(MostLarge);

    /// <summary>Those that are likely to be a home, a business or a vehicle, which have a title to transfer.</summary>
    public static Bundle Titled(this ItemList items) => Bundle.Of(items.StandingOut(share: 0.1m, times: 20));

    /// <param name="share">Of all the things together.</param>
    /// <param name="times">The value of a middling one of the cheaper things.</param>
    private static IEnumerable<int> StandingOut(this ItemList items, decimal share, int times)
    {
        var things = (items.ToDivide | items.Awarded.Together() | items.In(Place.Sell))
            .Select(id => items[id])
            .OrderBy(thing => thing.Total)
            .ToList();

        // Twelve single glasses must not make a sofa look like a house.
        var values = things.GroupBy(thing => thing.WholeId)
            .Select(line => line.Sum(thing => thing.Total ?? 0))
            .Where(value => value > 0)
            .Order()
            .ToList();
        var least = share * values.Sum();
        bool IsDear(decimal value) => value >= least && values.BinarySearch(value) switch
        {
            < 0 => false,
            0 => values.Count == 1 && value >= share * items.SharedMoney.Sum(line => line.Total ?? 0),
            var cheaper => value >= times * values[(cheaper - 1) / 2],
        };
        bool HasADeal(Item thing) => thing.Price is not null || thing.Deferred is not null || items.OwedOn(thing.Id) > 0;
        return things.Where(thing => HasADeal(thing) || (thing.Total is > 0 and { } value && IsDear(value)))
            .Select(thing => thing.Id)
            .Reverse();
    }
}
