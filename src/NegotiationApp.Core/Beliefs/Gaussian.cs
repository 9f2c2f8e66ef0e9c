using System.Numerics.Tensors;

namespace NegotiationApp.Core.Beliefs;

/// <summary>A weighted sum of some log values, plus a constant.</summary>
internal sealed record LinearForm(int[] At, float[] Weights, float Offset);

/// <summary>
/// What one answer says of a linear form, as a normal factor with this precision and precision times mean.
/// </summary>
internal sealed record Site(LinearForm Form, double Precision, double Shift)
{
    public Site Undone() => new(Form, -Precision, -Shift);
}

/// <summary>A normal distribution over log values, changed in place.</summary>
internal sealed class Gaussian(int size)
{
    public float[] Mean { get; } = new float[size];

    public float[][] Covariance { get; } = [.. Enumerable.Range(0, size).Select(_ => new float[size])];

    /// <summary>The expected value of an item, which lies above the exponential of its mean log.</summary>
    public float ValueAt(int at) => MathF.Exp(Mean[at] + (Covariance[at][at] / 2));

    /// <summary>The expected shares of the first so many items in their total.</summary>
    public float[] Shares(int count)
    {
        float[] shares = [.. Enumerable.Range(0, count).Select(ValueAt)];
        TensorPrimitives.Divide(shares, TensorPrimitives.Sum(shares), shares);
        return shares;
    }

    public Gaussian Part(int start, int length)
    {
        var part = new Gaussian(length);
        Mean.AsSpan(start, length).CopyTo(part.Mean);
        for (var i = 0; i < length; i++)
        {
            Covariance[start + i].AsSpan(start, length).CopyTo(part.Covariance[i]);
        }

        return part;
    }

    /// <summary>Adds one unknown that moves all the values together, each by its loading.</summary>
    public void AddFactor(float[] loadings) => AddOuter(loadings, 1);

    public (double Mean, double Variance) Along(LinearForm form)
    {
        var (mean, variance) = ((double)form.Offset, 0.0);
        for (var i = 0; i < form.At.Length; i++)
        {
            var (row, pull) = (Covariance[form.At[i]], 0f);
            for (var j = 0; j < form.At.Length; j++)
            {
                pull += row[form.At[j]] * form.Weights[j];
            }

            mean += form.Weights[i] * Mean[form.At[i]];
            variance += form.Weights[i] * pull;
        }

        return (mean, Math.Max(variance, 1e-7));
    }

    public void Absorb(Site site)
    {
        var (mean, variance) = Along(site.Form);
        var damping = 1 + (site.Precision * variance);

        // Undoing a site can only fail by rounding. It then stays in.
        if (damping < 1e-3)
        {
            return;
        }

        var pull = new float[size];
        for (var i = 0; i < site.Form.At.Length; i++)
        {
            TensorPrimitives.MultiplyAdd(Covariance[site.Form.At[i]], site.Form.Weights[i], pull, pull);
        }

        TensorPrimitives.MultiplyAdd(pull, (float)((site.Shift - (site.Precision * mean)) / damping), Mean, Mean);
        AddOuter(pull, (float)(-site.Precision / damping));
    }

    /// <summary>
    /// For each variable, its value in every draw. Draws come in mirrored pairs, which steadies their averages.
    /// </summary>
    public float[][] Draw(int count, Random random)
    {
        var root = CholeskyFactor();
        var (half, noise, draws) = (count / 2, new float[size][], new float[size][]);
        for (var i = 0; i < size; i++)
        {
            (noise[i], draws[i]) = (new float[half], new float[count]);
            for (var draw = 0; draw < half; draw++)
            {
                noise[i][draw] = Normal.Draw(random);
            }

            var deviation = draws[i].AsSpan(0, half);
            for (var j = 0; j <= i; j++)
            {
                TensorPrimitives.MultiplyAdd(noise[j], root[i][j], deviation, deviation);
            }

            TensorPrimitives.Negate(deviation, draws[i].AsSpan(half));
            TensorPrimitives.Add(draws[i], Mean[i], draws[i]);
        }

        return draws;
    }

    private void AddOuter(float[] vector, float times)
    {
        for (var i = 0; i < size; i++)
        {
            TensorPrimitives.MultiplyAdd(vector, times * vector[i], Covariance[i], Covariance[i]);
        }
    }

    private float[][] CholeskyFactor()
    {
        var root = new float[size][];
        for (var i = 0; i < size; i++)
        {
            root[i] = new float[i + 1];
            for (var j = 0; j <= i; j++)
            {
                var left = Covariance[i][j] - TensorPrimitives.Dot<float>(root[i].AsSpan(0, j), root[j].AsSpan(0, j));
                root[i][j] = i == j ? MathF.Sqrt(MathF.Max(left, 1e-4f)) : left / root[j][j];
            }
        }

        return root;
    }
}
