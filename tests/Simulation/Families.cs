namespace Simulation;

/// <summary>Seeded generators of tastes.</summary>
internal static class Families
{
    /// <summary>Prices that both know, times each party's own liking.</summary>
    public static Case Household(Random random, int size)
    {
        var spread = 0.4 + random.NextDouble();
        return Liking(random, size, () => Math.Exp(spread * Normal(random)));
    }

    /// <summary>A household whose list shows the prices.</summary>
    public static Case Priced(Random random, int size)
    {
        var spread = 0.4 + random.NextDouble();
        return Liking(random, size, () => Math.Exp(spread * Normal(random)), listed: true);
    }

    public static Case FlatPrices(Random random, int size) => Liking(random, size, () => 1);

    public static Case HeavyTail(Random random, int size) =>
        Liking(random, size, () => Math.Min(200, Math.Pow(1 - random.NextDouble(), -1 / 1.3)));

    /// <summary>For each party, one item in ten is worth eight times its price.</summary>
    public static Case Keepsakes(Random random, int size) =>
        Scale(Household(random, size), _ => random.Next(10) == 0 ? 8 : 1);

    /// <summary>For each party, a quarter of the items are worth nothing.</summary>
    public static Case Worthless(Random random, int size) =>
        Scale(Household(random, size), id => id > 1 && random.Next(4) == 0 ? 0 : 1);

    /// <summary>For both, one item is worth more than all the others.</summary>
    public static Case House(Random random, int size)
    {
        var (small, at) = (Household(random, size), random.Next(size) + 1);
        Taste WithHouse(Taste taste) =>
            Taste.Adding(
                [.. small.Everything.Select(id => id == at ? taste.Worth(small.Everything) * 3 / 2 : taste.Of(id))]);
        return new(WithHouse(small.First), WithHouse(small.Second));
    }

    /// <summary>
    /// Not log-normal at all: each party alone spreads points evenly at random, and gives a third of the items none.
    /// </summary>
    public static Case Points(Random random, int size) =>
        Both(() =>
            Taste.Adding([.. Enumerable.Range(0, size).Select(at => at > 0 && random.Next(3) == 0 ? 0 : 1 + random.NextInt64(100))]));

    /// <summary>Two heaps of prices and nothing between: one item in five is dear, and the rest are trinkets.</summary>
    public static Case TwoHeaps(Random random, int size) =>
        Liking(random, size, () => (random.Next(5) == 0 ? 15 : 1) * (0.5 + random.NextDouble()));

    /// <summary>Small whole numbers, so that ties and worthless items abound.</summary>
    public static Case Ties(Random random, int size) =>
        Both(() => Taste.Adding([.. Enumerable.Range(0, size).Select(_ => random.NextInt64(4))]));

    /// <summary>Any preference under which more is never worse, ties included.</summary>
    public static Case Monotone(Random random, int size) => Both(() =>
    {
        var worth = new long[1 << size];
        for (var mask = 1; mask < worth.Length; mask++)
        {
            worth[mask] = Enumerable.Range(0, size).Max(at => worth[mask & ~(1 << at)]) + random.Next(5);
        }

        return Taste.Table(worth);
    });

    public static double Normal(Random random) =>
        Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());

    private static Case Both(Func<Taste> taste) => new(taste(), taste());

    private static Case Scale(Case tastes, Func<int, int> factor)
    {
        Taste Scaled(Taste taste) => Taste.Adding([.. tastes.Everything.Select(id => taste.Of(id) * factor(id))]);
        return new(Scaled(tastes.First), Scaled(tastes.Second));
    }

    private static Case Liking(Random random, int size, Func<double> price, bool listed = false)
    {
        var apart = 0.15 + (0.7 * random.NextDouble());
        var prices = Enumerable.Range(0, size).Select(_ => 1000 * price()).ToList();
        long[] market = [.. prices.Select(each => (long)Math.Ceiling(each))];
        return Both(() => Taste.Adding([.. prices.Select(each => (long)Math.Ceiling(each * Math.Exp(apart * Normal(random))))]))
            with
        { Prices = listed ? market : null, Market = market };
    }
}
