namespace NegotiationApp.Core.Preferences;

/// <summary>Numbers a pile's items from zero, for code that works on arrays and bit masks.</summary>
internal sealed class PileIndex(Bundle pile)
{
    public Bundle Pile => pile;

    public ImmutableArray<int> Ids { get; } = [.. pile];

    public int Size => Ids.Length;

    public bool[] Flags(Bundle bundle) => [.. Ids.Select(bundle.Contains)];

    public Bundle BundleOf(bool[] flags) => Bundle.Of(Ids.Where((_, at) => flags[at]));

    public int Mask(Bundle bundle) => Ids.Select((id, at) => bundle.Contains(id) ? 1 << at : 0).Sum();

    public Bundle BundleOf(int mask) => Bundle.Of(Ids.Where((_, at) => (mask >> at & 1) == 1));
}
