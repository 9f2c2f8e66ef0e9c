namespace NegotiationApp.Core.Beliefs;

/// <summary>How roughly a party is expected to judge. docs/figures.md names the studies behind the sizes.</summary>
/// <param name="Discount">How far, in logs, several things are undervalued against a single one.</param>
internal readonly record struct Judgement(float Roughness, float Discount = 0)
{
    // The error in judging one item, in logs. It doubles on a long side.
    private const float OneItem = 0.11f;

    // People differ in their discount, so a lopsided answer is less sure than its sides alone would make it.
    private const float VarianceOfDiscount = 0.015f;

    /// <summary>People, on a phone.</summary>
    public static Judgement Rough => new(1, Discount: 0.05f);

    /// <summary>Those who choose whole questions, or a published procedure, take the care that these demand.</summary>
    public static Judgement Careful => new(0.3f);

    /// <summary>One thing against several.</summary>
    public static bool IsLopsided(int oneSide, int otherSide) => (oneSide == 1) != (otherSide == 1);

    /// <summary>The variance of the error in the log ratio of two sides.</summary>
    public float Noise(int oneSide, int otherSide)
    {
        var ofDiscount = Discount > 0 && IsLopsided(oneSide, otherSide) ? VarianceOfDiscount : 0;
        return (Roughness * Roughness * (Variance(oneSide) + Variance(otherSide))) + ofDiscount;
    }

    /// <summary>The lead, in logs, that a side needs to seem as good as the other.</summary>
    public float Handicap(int side, int otherSide) =>
        !IsLopsided(side, otherSide) ? 0 : side == 1 ? -Discount : Discount;

    private static float Variance(int items) => OneItem * OneItem * 4 * items / (items + 3f);
}
