namespace NegotiationApp.Core.Items;

/// <summary>Puts smaller things together, where more would come into the pile than it can hold.</summary>
internal static class Grouping
{
    /// <summary>Up to this many contested items stay as they are.</summary>
    public const int MostKeptSingle = Limits.Pile - Places;

    // Enough to even out a split, and few enough to rate.
    private const int Places = 60;

    /// <summary>Lots of two or more, each of things that the same party ticked, in the order of their rooms.</summary>
    public static List<IReadOnlyList<int>> Lots(ItemList items, Bundle contested, ByParty<Bundle> uncontested)
    {
        if (contested.Count + uncontested.Sum(side => side.Count) <= Limits.Pile)
        {
            return [];
        }

        var keepsContested = contested.Count <= MostKeptSingle;
        Bundle[] groups = keepsContested ? [.. uncontested] : [.. uncontested, contested];
        var places = keepsContested ? Places : MostKeptSingle;
        var all = groups.Aggregate((one, other) => one | other);

        decimal Value(int id) => items.ValueOf(id) ?? 0;

        // A thing that is worth a lot's share by itself is left alone.
        var share = all.Sum(Value) / places;
        var dear = Bundle.Of(all.Where(id => Value(id) > share).OrderByDescending(Value).Take(places / 2));
        var size = (int)Math.Ceiling((all.Count - dear.Count) / (double)(places - dear.Count - groups.Length));

        return
        [
            .. groups
                .SelectMany(group =>
                    (group - dear).OrderBy(id => items[id].Category, StringComparer.Ordinal).Chunk(size))
                .Where(lot => lot.Length > 1)
                .Select(lot => lot.OrderByDescending(Value).ToList()),
        ];
    }
}
