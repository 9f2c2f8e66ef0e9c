namespace Simulation;

/// <summary>What every bundle is worth to a simulated party. Items are numbered from 1.</summary>
internal sealed record Taste(int Size, Func<Bundle, long> Worth)
{
    public static Taste Adding(params long[] values) => new(values.Length, bundle => bundle.Sum(id => values[id - 1]));

    /// <summary>From the worth of each bundle, by bit mask.</summary>
    public static Taste Table(params long[] worth) =>
        new(int.Log2(worth.Length), bundle => worth[bundle.Sum(id => 1 << (id - 1))]);

    public long Of(int item) => Worth(Bundle.Of(item));
}

/// <summary>
/// Two tastes over one list, and exact answers about them by brute force, using nothing of the rules under test.
/// </summary>
internal sealed record Case(Taste First, Taste Second, int FirstClaim = 1, int SecondClaim = 1)
{
    public int Size => First.Size;

    /// <summary>Market values, where the list shows them.</summary>
    public long[] Prices { get; init; }

    /// <summary>Market values, whether the list shows them or not.</summary>
    public long[] Market { get; init; }

    public Bundle Everything => Bundle.Of(Enumerable.Range(1, Size));

    public Taste this[Party party] => party == Party.First ? First : Second;

    public static IEnumerable<Bundle> Subsets(Bundle pile) =>
        Enumerable.Range(0, 1 << pile.Count).Select(mask => Bundle.Of(pile.Where((_, at) => (mask >> at & 1) == 1)));

    public int Claim(Party party) => party == Party.First ? FirstClaim : SecondClaim;

    public bool IsEnough(Party party, Bundle side, Bundle rest) =>
        this[party].Worth(side) * Claim(party.Other()) >= this[party].Worth(rest) * Claim(party);

    public bool IsEnvyFree(Bundle first, Bundle second) =>
        IsEnough(Party.First, first, second) && IsEnough(Party.Second, second, first);

    public bool CanSplit(Bundle pile) => Subsets(pile).Any(side => IsEnvyFree(side, pile - side));

    public IEnumerable<Bundle> MinimalBundles(Party party)
    {
        var all = Everything;
        return Subsets(all).Where(side =>
            IsEnough(party, side, all - side)
                && !side.Any(id => IsEnough(party, side.Without(id), (all - side).With(id))));
    }
}
