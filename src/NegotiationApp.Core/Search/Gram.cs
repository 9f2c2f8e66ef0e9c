using System.Numerics.Tensors;

namespace NegotiationApp.Core.Search;

internal static class Gram
{
    /// <summary>The dot product of every pair of rows.</summary>
    public static float[][] Of(float[][] rows)
    {
        float[][] gram = [.. rows.Select(_ => new float[rows.Length])];
        for (var i = 0; i < rows.Length; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                gram[i][j] = gram[j][i] = TensorPrimitives.Dot(rows[i], rows[j]);
            }
        }

        return gram;
    }
}
