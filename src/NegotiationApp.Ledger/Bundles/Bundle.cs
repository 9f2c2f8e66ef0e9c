using System.Collections;
using System.Numerics;

namespace NegotiationApp.Ledger.Bundles;

/// <summary>An immutable set of item ids, listed in ascending order.</summary>
internal sealed class Bundle : IReadOnlyCollection<int>, IEquatable<Bundle>
{
    public static readonly Bundle Empty = new([]);

    // One bit an id, with no trailing zero words, so that equal sets have equal arrays.
    private readonly ulong[] words;

    private Bundle(ulong[] bits)
    {
        var length = bits.AsSpan().LastIndexOfAnyExcept(0UL) + 1;
        words = length == bits.Length ? bits : bits[..length];
        foreach (var word in words)
        {
            Count += BitOperations.PopCount(word);
        }
    }

    public int Count { get; }

    public static Bundle Of(params IEnumerable<int> ids)
    {
        ulong[] bits = [];
        foreach (var id in ids)
        {
            if (id >> 6 >= bits.Length)
            {
                Array.Resize(ref bits, Math.Max((id >> 6) + 1, 2 * bits.Length));
            }

            bits[id >> 6] |= 1UL << id;
        }

        return bits.Length == 0 ? Empty : new Bundle(bits);
    }

    public static Bundle operator |(Bundle a, Bundle b) =>
        b.IsSubsetOf(a) ? a : Combine(a, b, static (x, y) => x | y);

    public static Bundle operator &(Bundle a, Bundle b) => Combine(a, b, static (x, y) => x & y);

    public static Bundle operator ^(Bundle a, Bundle b) => Combine(a, b, static (x, y) => x ^ y);

    public static Bundle operator -(Bundle a, Bundle b) =>
        a.Count == 0 || b.Count == 0 ? a : Combine(a, b, static (x, y) => x & ~y);

    public static bool operator ==(Bundle? a, Bundle? b) => Equals(a, b);

    public static bool operator !=(Bundle? a, Bundle? b) => !Equals(a, b);

    public Bundle With(int id) => this | Of(id);

    public Bundle Without(int id) => this - Of(id);

    public bool Contains(int id) => id >= 0 && (Word(id >> 6) >> id & 1) == 1;

    /// <summary>The subset named by ids from outside, or null if one of them is not here or is named twice.</summary>
    public Bundle? Subset(IReadOnlyCollection<int> ids) =>
        ids.All(Contains) && Of(ids) is var subset && subset.Count == ids.Count ? subset : null;

    public bool IsSubsetOf(Bundle other)
    {
        for (var i = 0; i < words.Length; i++)
        {
            if ((words[i] & ~other.Word(i)) != 0)
            {
                return false;
            }
        }

        return true;
    }

    public bool Overlaps(Bundle other) => (this & other).Count > 0;

    public Bundle? OrNull() => Count == 0 ? null : this;

    public bool IsSmallerThan(Bundle other) => Count < other.Count && IsSubsetOf(other);

    public bool Equals(Bundle? other) => other is not null && words.AsSpan().SequenceEqual(other.words);

    public override bool Equals(object? obj) => Equals(obj as Bundle);

    public override int GetHashCode() => words.Aggregate(0, HashCode.Combine);

    public override string ToString() => $"[{string.Join(',', this)}]";

    public IEnumerator<int> GetEnumerator()
    {
        for (var i = 0; i < words.Length; i++)
        {
            for (var word = words[i]; word != 0; word &= word - 1)
            {
                yield return (i << 6) + BitOperations.TrailingZeroCount(word);
            }
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private ulong Word(int index) => index < words.Length ? words[index] : 0;

    private static Bundle Combine(Bundle a, Bundle b, Func<ulong, ulong, ulong> combine)
    {
        var bits = new ulong[Math.Max(a.words.Length, b.words.Length)];
        for (var i = 0; i < bits.Length; i++)
        {
            bits[i] = combine(a.Word(i), b.Word(i));
        }

        return new Bundle(bits);
    }
}
