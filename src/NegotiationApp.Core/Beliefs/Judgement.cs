namespace NegotiationApp.Core.Beliefs;

/// <summary>How roughly a party is expected to judge. The sizes are assumptions: no people were measured.</summary>
internal readonly record struct Judgement(float Roughness)
{
    // The error in judging one item, in logs. It doubles on a long side.
    private const float OneItem = 0.11f;

    /// <summary>People, on a phone.</summary>
    public static Judgement Rough => new(1);

    /// <summary>Those who choose whole questions, or a published procedure, take the care that these demand.</summary>
    public static Judgement Careful => new(0.3f);

    /// <summary>The variance of the error in the log ratio of two sides.</summary>
    public float Noise(int oneSide, int otherSide) => Roughness * Roughness * (Variance(oneSide) + Variance(otherSide));

    private static float Variance(int items) => OneItem * OneItem * 4 * items / (items + 3f);
}
