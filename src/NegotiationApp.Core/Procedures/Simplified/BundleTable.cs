namespace NegotiationApp.Core.Procedures.Simplified;

/// <summary>A party's knowledge spelled out for every bundle of a small pile, by bit mask.</summary>
internal sealed class BundleTable
{
    private readonly bool[] enough;
    private readonly bool[] notEnough;

    public BundleTable(Knowledge knowledge)
    {
        Index = new PileIndex(knowledge.Pile);
        Everything = (1 << Index.Size) - 1;
        enough = new bool[Everything + 1];
        notEnough = new bool[Everything + 1];
        foreach (var fact in knowledge.Facts)
        {
            (fact.Enough ? enough : notEnough)[Index.Mask(fact.Side)] = true;
        }

        for (var bit = 1; bit <= Everything; bit <<= 1)
        {
            for (var mask = bit; mask <= Everything; mask = (mask + 1) | bit)
            {
                enough[mask] |= enough[mask ^ bit];
                notEnough[mask ^ bit] |= notEnough[mask];
            }
        }
    }

    public PileIndex Index { get; }

    public int Everything { get; }

    public IEnumerable<int> Masks => Enumerable.Range(0, Everything + 1);

    public bool IsEnough(int mask) => enough[mask];

    public bool IsOpen(int mask) => !enough[mask] && !notEnough[mask];

    public bool IsMinimal(int mask)
    {
        for (var left = mask; left != 0; left &= left - 1)
        {
            if (enough[mask ^ (left & -left)])
            {
                return false;
            }
        }

        return enough[mask];
    }

    /// <summary>As <see cref="IsMinimal"/>, but null while an answer could still change it.</summary>
    public bool? IsSurelyMinimal(int mask)
    {
        var smaller = Enumerable.Range(0, Index.Size).Select(at => mask & ~(1 << at)).Where(less => less != mask).ToList();
        return notEnough[mask] || smaller.Exists(IsEnough) ? false
            : IsOpen(mask) || smaller.Exists(less => less != 0 && IsOpen(less)) ? null
            : true;
    }

    public IEnumerable<Bundle> MinimalBundles() => Masks.Where(IsMinimal).Select(Index.BundleOf);
}
