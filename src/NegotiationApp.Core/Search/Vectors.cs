using System.Numerics;

namespace NegotiationApp.Core.Search;

/// <summary>Arithmetic on arrays whose length is a whole number of SIMD vectors.</summary>
internal static class Vectors
{
    public static void Add(float[] total, float[] term, float times)
    {
        for (var i = 0; i < total.Length; i += Vector<float>.Count)
        {
            (new Vector<float>(total, i) + (new Vector<float>(term, i) * times)).CopyTo(total, i);
        }
    }

    public static float Dot(float[] a, float[] b)
    {
        var sum = Vector<float>.Zero;
        for (var i = 0; i < a.Length; i += Vector<float>.Count)
        {
            sum += new Vector<float>(a, i) * new Vector<float>(b, i);
        }

        return Vector.Sum(sum);
    }

    /// <summary>The dot product of every pair of rows, padded with zeros.</summary>
    public static float[][] Gram(float[][] rows)
    {
        var width = (rows.Length + Vector<float>.Count - 1) / Vector<float>.Count * Vector<float>.Count;
        float[][] gram = [.. rows.Select(_ => new float[width])];
        for (var i = 0; i < rows.Length; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                gram[i][j] = gram[j][i] = Dot(rows[i], rows[j]);
            }
        }

        return gram;
    }
}
