namespace NegotiationApp.Ledger.Lists;

/// <summary>One thing, or several that differ in nothing.</summary>
/// <param name="Line">The first of them, with the count of all.</param>
internal sealed record Alike(Item Line, Bundle Ids)
{
    public int Id => Line.Id;
}

/// <summary>Six of twelve glasses are "6 × Glass", whichever six they are.</summary>
internal static class AlikeThings
{
    extension(ItemList items)
    {
        /// <summary>Each kind stands where its first thing stood.</summary>
        public List<Alike> ByKind(IEnumerable<int> things) => items.Grouped(things, items.KindOf);

        /// <summary>For naming a side: two chairs that were shared out, and one from the pile, are three chairs.</summary>
        public List<Alike> ByName(IEnumerable<int> things) =>
            items.Grouped(things, id => items[id].PieceOf is { } whole && items.Lot(id).Count() == 1 ? -whole.Id : id);

        /// <summary>One of each kind, which can stand for the others.</summary>
        public Bundle OneOfEach(Bundle things) => items.HasAlikeThings ? Bundle.Of(things.DistinctBy(items.KindOf)) : things;

        /// <summary>These, and all of the pile that are like one of them.</summary>
        public Bundle WithTheirLikes(IEnumerable<int> things, IEnumerable<int> pile)
        {
            var kinds = items.KindsIn(things);
            return Bundle.Of(pile.Where(id => kinds.Contains(items.KindOf(id))));
        }

        public bool ShareAKind(Bundle some, Bundle others) => items.KindsIn(some).Overlaps(items.KindsIn(others));

        /// <summary>The things of the first few kinds, so that shortening a side never cuts a count in two.</summary>
        public List<int> FirstKinds(IEnumerable<int> things, int kinds) =>
            [.. things.GroupBy(items.KindOf).Take(kinds).SelectMany(kind => kind)];

        private List<Alike> Grouped(IEnumerable<int> things, Func<int, int> key) =>
            [.. things.GroupBy(key).Select(group => new Alike(items.AsOneLine([.. group]), Bundle.Of(group)))];

        private Bundle KindsIn(IEnumerable<int> things) => Bundle.Of(things.Select(items.KindOf));

        private Item AsOneLine(List<int> alike) => alike is [var only]
            ? items[only]
            : items[alike[0]] with { Quantity = alike.Sum(id => items[id].Quantity) };
    }
}
