namespace NegotiationApp.Core.Search;

/// <summary>
/// Guesses at what each item is worth to a party, as shares of the pile that add up to one.
/// A belief only chooses what to ask. It never answers a question, since values need not add up.
/// </summary>
internal sealed class Belief(PileIndex index, float[][] shares, float claim)
{
    public const int Guesses = 256;

    public PileIndex Index => index;

    /// <summary>For the item at each position, its share in every guess.</summary>
    public float[][] Shares => shares;

    /// <summary>The share that is enough.</summary>
    public float Claim => claim;

    /// <summary>From one party's own evidence alone.</summary>
    public static Belief Of(SessionState state, Party party, Random random) => BeliefSampler.Sample(state, state.Play.Pile, [party], random)[0];

    /// <summary>From both parties' evidence. Whatever is built on this ends their chance to take answers back.</summary>
    public static ByParty<Belief> OfBoth(SessionState state, Bundle pile, Random random)
    {
        var beliefs = BeliefSampler.Sample(state, pile, [.. Parties.Both], random);
        return new(beliefs[0], beliefs[1]);
    }

    public float[] ShareOf(Bundle bundle)
    {
        var total = new float[Guesses];
        for (var at = 0; at < index.Size; at++)
        {
            if (bundle.Contains(index.Ids[at]))
            {
                Vectors.Add(total, shares[at], 1);
            }
        }

        return total;
    }

    public float MeanShare(Bundle bundle) => ShareOf(bundle).Average();
}
