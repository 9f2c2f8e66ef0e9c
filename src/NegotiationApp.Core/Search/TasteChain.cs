using System.Numerics;

namespace NegotiationApp.Core.Search;

/// <summary>One guess at a party's item values, changed a little at a time, with how badly it fits their answers.</summary>
internal sealed class TasteChain
{
    // An answer may be off by this share of the pile at little cost: people are not exact, and values need not add up.
    private const float Tolerance = 0.006f;

    private readonly Vector<float>[][] weights;
    private readonly Vector<float>[] ties;
    private readonly Vector<float>[] margins;
    private readonly float[] values;
    private float total;

    public TasteChain(IReadOnlyList<Constraint> constraints, float[] scores)
    {
        Vector<float>[] Pack(Func<Constraint, float> read) =>
            [.. constraints.Select(read).Chunk(Vector<float>.Count).Select(chunk => new Vector<float>([.. chunk, .. new float[Vector<float>.Count]]))];

        Scores = scores;
        weights = [.. Scores.Select((_, at) => Pack(constraint => constraint.Weights[at]))];
        ties = Pack(constraint => constraint.IsTie ? 1 : 0);
        margins = new Vector<float>[ties.Length];
        values = new float[Scores.Length];
    }

    public float[] Scores { get; }

    public float Misfit { get; private set; }

    public float Spread { get; private set; }

    public float Share(int at) => values[at] / total;

    public void Rescale(float spread)
    {
        (Spread, total) = (spread, 0);
        Array.Clear(margins);
        for (var at = 0; at < values.Length; at++)
        {
            values[at] = 0;
            Set(at, Scores[at], ValueAt(Scores[at]), 0);
        }

        Misfit = MisfitWith(0, values[0]);
    }

    public float ValueAt(float score) => MathF.Exp(Math.Clamp(Spread * score, -20, 20));

    public float MisfitWith(int at, float value)
    {
        var change = value - values[at];
        var scale = 1 / (Tolerance * MathF.Max(total + change, value));
        var row = weights[at];
        var sum = Vector<float>.Zero;
        for (var k = 0; k < row.Length; k++)
        {
            var margin = (margins[k] + (row[k] * change)) * scale;
            var miss = Vector.MaxNative(-margin, margin * ties[k]);

            // Huber's loss, so that one answer that fits no sum cannot drag all the others.
            var near = Vector.MinNative(miss, new Vector<float>(1.5f));
            sum += near * (miss - (near * 0.5f));
        }

        return Vector.Sum(sum);
    }

    public void Set(int at, float score, float value, float misfit)
    {
        var change = value - values[at];
        var row = weights[at];
        for (var k = 0; k < row.Length; k++)
        {
            margins[k] += row[k] * change;
        }

        (Scores[at], values[at], total, Misfit) = (score, value, total + change, misfit);
    }
}
