using System.Numerics;

namespace NegotiationApp.Core.Search;

/// <summary>
/// Guesses at what each item is worth to a party, as shares of the pile that add up to one.
/// A belief only chooses what to ask. It never answers a question, since values need not add up.
/// </summary>
internal sealed class Belief(PileIndex index, float[][] shares)
{
    public const int Guesses = 256;

    public PileIndex Index => index;

    /// <summary>For the item at each position, its share in every guess.</summary>
    public float[][] Shares => shares;

    /// <summary>From one party's own evidence alone.</summary>
    public static Belief Of(SessionState state, Party party, Random random)
    {
        var index = new PileIndex(state.Play.Pile);
        return BeliefSampler.Sample(index, [new Evidence(index, state, party)], random)[0];
    }

    public float[] ShareOf(Bundle bundle)
    {
        var total = new float[Guesses];
        for (var at = 0; at < index.Size; at++)
        {
            if (bundle.Contains(index.Ids[at]))
            {
                Add(total, shares[at], 1);
            }
        }

        return total;
    }

    public float MeanShare(Bundle bundle) => ShareOf(bundle).Average();

    public static void Add(Span<float> total, ReadOnlySpan<float> term, float times)
    {
        for (var i = 0; i < total.Length; i += Vector<float>.Count)
        {
            (new Vector<float>(total[i..]) + (new Vector<float>(term[i..]) * times)).CopyTo(total[i..]);
        }
    }
}
