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

    /// <summary>Small whole numbers, so that ties and worthless items abound.</summary>
    public static Case Ties(Random random, int size) => Both(() => Taste.Adding([.. Enumerable.Range(0, size).Select(_ => random.NextInt64(4))]));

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

    public static double Normal(Random random) => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());

    private static Case Both(Func<Taste> taste) => new(taste(), taste());

    private static Case Liking(Random random, int size, Func<double> price)
    {
        var apart = 0.15 + (0.7 * random.NextDouble());
        var prices = Enumerable.Range(0, size).Select(_ => 1000 * price()).ToList();
        return Both(() => Taste.Adding([.. prices.Select(each => (long)Math.Ceiling(each * Math.Exp(apart * Normal(random))))]));
    }
}
