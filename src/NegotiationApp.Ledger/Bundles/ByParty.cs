using System.Collections;

namespace NegotiationApp.Ledger.Bundles;

/// <summary>One value for each party, so that a rule is written once.</summary>
internal sealed record ByParty<T>(T First, T Second) : IEnumerable<T>
{
    public T this[Party party] => party == Party.First ? First : Second;

    public ByParty<T> With(Party party, T value) => party == Party.First ? new(value, Second) : new(First, value);

    public ByParty<TResult> Map<TResult>(Func<T, TResult> map) => new(map(First), map(Second));

    public IEnumerator<T> GetEnumerator()
    {
        yield return First;
        yield return Second;
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

internal static class ByParty
{
    public static readonly ByParty<Bundle> Nothing = new(Bundle.Empty, Bundle.Empty);

    public static ByParty<T> Each<T>(Func<Party, T> make) => new(make(Party.First), make(Party.Second));

    /// <summary>The split of a pile in which one party holds the given side.</summary>
    public static ByParty<Bundle> Split(Bundle pile, Party holder, Bundle side) =>
        Each(party => party == holder ? side : pile - side);

    public static Bundle Together(this ByParty<Bundle> sides) => sides.First | sides.Second;

    public static ByParty<Bundle> Plus(this ByParty<Bundle> sides, ByParty<Bundle> more) =>
        Each(party => sides[party] | more[party]);

    public static Party? HolderOf(this ByParty<Bundle> sides, int item) =>
        sides.First.Contains(item) ? Party.First : sides.Second.Contains(item) ? Party.Second : null;
}
