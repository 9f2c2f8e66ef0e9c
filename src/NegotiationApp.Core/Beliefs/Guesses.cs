using System.Numerics.Tensors;

namespace NegotiationApp.Core.Beliefs;

/// <summary>
/// Draws from a belief: what each item might be worth to a party, as shares of the pile that add up to one.
/// </summary>
internal sealed class Guesses
{
    public const int Count = 256;

    /// <param name="logValues">For each position, its log value in every draw. The arrays are taken over.</param>
    public Guesses(PileIndex index, ReadOnlySpan<float[]> logValues, float claim)
    {
        (Index, Shares, Claim) = (index, [.. logValues[..index.Size]], claim);
        var total = new float[Count];
        foreach (var item in Shares)
        {
            TensorPrimitives.Exp(item, item);
            TensorPrimitives.Add(total, item, total);
        }

        foreach (var item in Shares)
        {
            TensorPrimitives.Divide(item, total, item);
        }
    }

    public PileIndex Index { get; }

    /// <summary>For the item at each position, its share in every guess.</summary>
    public float[][] Shares { get; }

    /// <summary>The share that is enough.</summary>
    public float Claim { get; }

    public float[] ShareOf(Bundle bundle)
    {
        var total = new float[Count];
        for (var at = 0; at < Index.Size; at++)
        {
            if (bundle.Contains(Index.Ids[at]))
            {
                TensorPrimitives.Add(total, Shares[at], total);
            }
        }

        return total;
    }

    public float MeanShare(Bundle bundle) => ShareOf(bundle).Average();
}
