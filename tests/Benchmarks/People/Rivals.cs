namespace Benchmarks.People;

/// <summary>Other ways to divide, given what the same fallible parties would say.</summary>
internal static class Rivals
{
    /// <summary>Each puts the items in order, and they pick in turns: A, B, B, A, A, and so on.</summary>
    public static ByParty<Bundle> TakingTurns(Case tastes, Fallibility errs, int seed)
    {
        var orders =
            ByParty.Each(
                party =>
                    new Senses(tastes, party, errs, seed).Order(tastes.Everything).SelectMany(tier => tier).ToList());
        var sides = ByParty.Nothing;
        for (var turn = 0; turn < tastes.Size; turn++)
        {
            var picker = Parties.Both[(seed + ((turn + 1) / 2)) % 2];
            var taken = sides.First | sides.Second;
            sides = sides.With(picker, sides[picker].With(orders[picker].First(id => !taken.Contains(id))));
        }

        return sides;
    }

    /// <summary>
    /// Each types an amount for every item, and the product of their totals is made as large as it can be.
    /// </summary>
    public static ByParty<Bundle> NashFromAmounts(Case tastes, Fallibility errs, int seed)
    {
        var typed = ByParty.Each(party =>
            new Senses(tastes, party, errs, seed)
                .Amounts(tastes.Everything)
                .ToDictionary(entry => entry.Item, entry => (long)entry.Amount));
        List<(long First, long Second, Bundle Side)> efficient = [(0, 0, Bundle.Empty)];
        foreach (var id in tastes.Everything)
        {
            var toFirst = efficient.Select(
                split => (First: split.First + typed.First[id], split.Second, Side: split.Side.With(id)));
            var toSecond = efficient.Select(split => split with { Second = split.Second + typed.Second[id] });
            var grown = toFirst.Concat(toSecond).OrderByDescending(split => (split.First, split.Second)).ToList();
            efficient = [];
            foreach (var split in grown.Where(split => efficient.Count == 0 || split.Second > efficient[^1].Second))
            {
                efficient.Add(split);
            }
        }

        return ByParty.Split(
            tastes.Everything, Party.First, efficient.MaxBy(split => (double)split.First * split.Second).Side);
    }
}
