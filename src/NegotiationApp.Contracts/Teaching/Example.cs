namespace NegotiationApp.Contracts.Teaching;

/// <summary>Two things that together are worth more than apart, or less if <paramref name="Change"/> is negative.</summary>
internal sealed record Pairing(int One, int Other, int Change);

/// <summary>What one made-up person thinks that things are worth. Things are numbered from 1.</summary>
internal sealed record Liking(ValueList<int> Values, Pairing? Pair = null)
{
    public int Of(Bundle things) => things.Sum(id => Values[id - 1])
        + (Pair is { } pair && things.Contains(pair.One) && things.Contains(pair.Other) ? pair.Change : 0);
}

/// <summary>A small made-up case in which, unlike in a session, all the values are known.</summary>
internal sealed record Example(ValueList<string> Things, ByParty<Liking> Worth, ByParty<int> Claims)
{
    public const int FewestThings = 2;
    public const int MostThings = 8;
    public const int MostWorth = 1000;
    public const int LongestName = 30;

    public static readonly ByParty<string> Names = new("Alex", "Sam");

    public Bundle Everything => Bundle.Of(Enumerable.Range(1, Things.Count));

    public Refusal? Objection() =>
        Things.Count is < FewestThings or > MostThings ? Refusal.Invalid(RefusalCode.ExampleSize, FewestThings, MostThings, Things.Count)
        : Things.FindIndex(name => string.IsNullOrWhiteSpace(name) || name.Length > LongestName) is >= 0 and var at
            ? Refusal.Invalid(RefusalCode.ExampleName, at + 1, LongestName)
        : Things.CountBy(name => name).FirstOrDefault(same => same.Value > 1).Key is { } twice
            ? Refusal.Invalid(RefusalCode.ExampleSameName, twice)
        : Claims.Any(claim => claim is < 1 or > MostWorth) ? Refusal.Invalid(RefusalCode.ExampleShares, MostWorth)
        : Objection(Party.First) ?? Objection(Party.Second);

    /// <summary>Above zero if the side is more than this party's share, and zero if it is just that.</summary>
    public int Lead(Party party, Bundle side, Bundle rest) =>
        (Worth[party].Of(side) * Claims[party.Other()]) - (Worth[party].Of(rest) * Claims[party]);

    public bool Envies(Party party, ByParty<Bundle> sides) => Lead(party, sides[party], sides[party.Other()]) < 0;

    private Refusal? Objection(Party party)
    {
        var (values, pair) = Worth[party];
        var amiss = Enumerable.Range(0, Things.Count).Where(at => at >= values.Count || values[at] is < 0 or > MostWorth);
        return amiss.Select(at => Refusal.Invalid(RefusalCode.ExampleValue, Names[party], Things[at], MostWorth)).FirstOrDefault()
            ?? (values.Count > Things.Count ? Refusal.Invalid(RefusalCode.ExampleMoreValues, Names[party])
            : values.Sum() == 0 ? Refusal.Invalid(RefusalCode.ExampleAllZero, Names[party])
            : pair is null ? null
            : Objection(party, pair));
    }

    // The rules assume that more things are never worse.
    private Refusal? Objection(Party party, Pairing pair)
    {
        if (pair.One == pair.Other || !Everything.Contains(pair.One) || !Everything.Contains(pair.Other))
        {
            return Refusal.Invalid(RefusalCode.ExamplePair, Names[party]);
        }

        var least = -Math.Min(Worth[party].Values[pair.One - 1], Worth[party].Values[pair.Other - 1]);
        return pair.Change < least || pair.Change > MostWorth
            ? Refusal.Invalid(RefusalCode.ExamplePairChange, Names[party], least, MostWorth)
            : null;
    }
}
