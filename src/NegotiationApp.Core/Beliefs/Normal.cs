namespace NegotiationApp.Core.Beliefs;

/// <summary>The standard normal distribution.</summary>
internal static class Normal
{
    public static double Density(double z) => Math.Exp(-0.5 * z * z) / Math.Sqrt(Math.Tau);

    /// <summary>The chance of a value below <paramref name="z"/>, by Abramowitz and Stegun's formula 26.2.17.</summary>
    public static double Below(double z)
    {
        var t = 1 / (1 + (0.2316419 * Math.Abs(z)));
        var series = 1.781477937 + (t * (-1.821255978 + (t * 1.330274429)));
        var tail = Density(z) * t * (0.319381530 + (t * (-0.356563782 + (t * series))));
        return z > 0 ? 1 - tail : tail;
    }

    /// <summary>The inverse of <see cref="Below"/>, by their formula 26.2.23.</summary>
    public static double Quantile(double chance)
    {
        var tail = Math.Max(Math.Min(chance, 1 - chance), 1e-12);
        var t = Math.Sqrt(-2 * Math.Log(tail));
        var above = 2.515517 + (t * (0.802853 + (t * 0.010328)));
        var below = 1 + (t * (1.432788 + (t * (0.189269 + (t * 0.001308)))));
        return Math.CopySign(t - (above / below), chance - 0.5);
    }

    /// <summary>The chance of a value between two bounds, with its mean and variance there.</summary>
    public static (double Chance, double Mean, double Variance) Between(double low, double high)
    {
        var chance = Below(high) - Below(low);
        if (high - low < 0.05 || chance < 1e-6)
        {
            var nearest = Math.Clamp(0, low, high);
            return (Math.Max(chance, 1e-9), nearest, 0);
        }

        var (atLow, atHigh) = (Density(low), Density(high));
        var mean = (atLow - atHigh) / chance;
        var variance = 1 + (((low * atLow) - (high * atHigh)) / chance) - (mean * mean);
        return (chance, mean, Math.Clamp(variance, 0, 1));
    }

    public static float Draw(Random random) => (float)Quantile(random.NextDouble());
}
