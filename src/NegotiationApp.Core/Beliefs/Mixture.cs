namespace NegotiationApp.Core.Beliefs;

/// <summary>
/// An even mixture of normal curves. Its normal scores are nearly a straight line, so a coarse grid of them will do.
/// </summary>
internal sealed class Mixture
{
    private const int Steps = 10;

    private readonly double start;
    private readonly double step;
    private readonly double[] scores = new double[Steps + 1];

    public Mixture(IReadOnlyList<(double Mean, double Deviation)> curves)
    {
        var alike = curves.CountBy(curve => curve).ToList();
        start = alike.Min(group => group.Key.Mean - group.Key.Deviation);
        step = (alike.Max(group => group.Key.Mean + group.Key.Deviation) - start) / Steps;
        for (var point = 0; point <= Steps; point++)
        {
            var below = 0.0;
            foreach (var ((mean, deviation), count) in alike)
            {
                below += count * Normal.Below((start + (point * step) - mean) / deviation);
            }

            scores[point] = Normal.Quantile(below / curves.Count);
        }
    }

    /// <summary>The value that this fraction is expected to fall below.</summary>
    public double Quantile(double fraction)
    {
        var score = Normal.Quantile(fraction);
        var point = Math.Clamp(Array.FindLastIndex(scores, known => known <= score), 0, Steps - 1);
        var beyond = (score - scores[point]) / Math.Max(scores[point + 1] - scores[point], 1e-3);
        return start + (step * (point + Math.Clamp(beyond, -Steps, Steps)));
    }
}
