namespace NegotiationApp.Core.Beliefs;

/// <summary>
/// An answer read as if values added up: the items at <paramref name="More"/> seemed worth more than those at
/// <paramref name="Less"/>, or the same. People misjudge each side, and now and then tap the wrong one.
/// </summary>
internal sealed record Comparison(int[] More, int[] Less, bool IsTie = false)
{
    private const double Slip = 0.03;

    /// <summary>The log of the ratio that <see cref="More"/> had to beat, which unequal claims set.</summary>
    public float Handicap { get; init; }

    /// <summary>The variance of the error in judging the log ratio of the two sides.</summary>
    public float Noise { get; init; }

    /// <summary>
    /// How far the first side is ahead, in logs, as a linear form of the belief, and the variance that it leaves out.
    /// </summary>
    public (LinearForm Form, float Curvature) Lead(Gaussian around)
    {
        var weights = new float[More.Length + Less.Length];
        var more = LogSum(around, More, weights.AsSpan(0, More.Length), 1);
        var less = LogSum(around, Less, weights.AsSpan(More.Length), -1);
        var form = new LinearForm([.. More, .. Less], weights, more.Offset - less.Offset - Handicap);
        return (form, more.Curvature + less.Curvature);
    }

    /// <summary>
    /// The site that best stands for this answer, given a belief without it, and the chance that it gave the answer.
    /// </summary>
    public (Site Site, double Chance) Match(Gaussian without, LinearForm form, float curvature)
    {
        var (mean, variance) = without.Along(form);
        var spread = Math.Sqrt(variance + curvature + Noise);
        var (chance, slope, bend) = IsTie ? AsTie(mean / spread) : AsLead(mean / spread);

        // A surprise would widen the belief, which can make it improper. It only moves it here.
        var narrowing = Math.Clamp(bend / (spread * spread), 0, 0.98 / variance);
        var precision = narrowing / (1 - (narrowing * variance));
        var shift = (precision * mean) + (slope / spread * (1 + (precision * variance)));
        return (new Site(form, precision, shift), IsTie ? chance / spread : chance);
    }

    private static (double Chance, double Slope, double Bend) AsLead(double z)
    {
        var chance = Slip + ((1 - (2 * Slip)) * Normal.Below(z));
        var slope = (1 - (2 * Slip)) * Normal.Density(z) / chance;
        return (chance, slope, slope * (slope + z));
    }

    private static (double Chance, double Slope, double Bend) AsTie(double z)
    {
        var chance = Normal.Density(z) + (Slip / 3);
        var meant = Normal.Density(z) / chance;
        return (chance, -meant * z, meant - (meant * (1 - meant) * z * z));
    }

    /// <summary>Treats a sum of log-normal values as log-normal, after Fenton and Wilkinson.</summary>
    private static (float Offset, float Curvature) LogSum(Gaussian around, int[] side, Span<float> weights, int sign)
    {
        var total = 0f;
        for (var i = 0; i < side.Length; i++)
        {
            total += weights[i] = around.ValueAt(side[i]);
        }

        var (linear, straight, curved) = (0f, 0f, 0f);
        for (var i = 0; i < side.Length; i++)
        {
            var (row, weight, pull) = (around.Covariance[side[i]], weights[i] / total, 0f);
            for (var j = 0; j < side.Length; j++)
            {
                pull += row[side[j]] * weights[j];
            }

            linear += weight * around.Mean[side[i]];
            straight += weight * pull / total;
            curved += MathF.Pow(weight * (1 - weight) * row[side[i]], 2) / 2;
        }

        foreach (ref var weight in weights)
        {
            weight *= sign / total;
        }

        return (MathF.Log(total) - ((straight + curved) / 2) - linear, curved);
    }
}
