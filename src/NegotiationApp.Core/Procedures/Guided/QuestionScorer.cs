using System.Numerics.Tensors;
using NegotiationApp.Core.Beliefs;
using NegotiationApp.Core.Search;

namespace NegotiationApp.Core.Procedures.Guided;

/// <summary>
/// Finds the bundle whose answer would most reduce the variance of a party's item shares, treating the belief as
/// normal. With covariance C and bundle s, a balanced question removes about |Cs|² / s'Cs of it.
/// </summary>
internal sealed class QuestionScorer
{
    private const int Starts = 6;
    private const int TriesPerItem = 60;

    // Between equally useful questions, prefer few moved items and a short side.
    private const float CostOfMovingAll = 0.4f;
    private const float CostOfEvenSides = 0.1f;

    private readonly Guesses guesses;
    private readonly int size;
    private readonly float[] means;
    private readonly float[][] covariance;
    private readonly float[][] squared;

    public QuestionScorer(Guesses guesses)
    {
        (this.guesses, size) = (guesses, guesses.Index.Size);
        means = [.. guesses.Shares.Select(shares => shares.Average())];
        float[][] centred = [.. guesses.Shares.Select((shares, at) =>
            shares.Select(share => (share - means[at]) / MathF.Sqrt(Guesses.Count)).ToArray())];
        covariance = Gram.Of(centred);
        squared = Gram.Of(covariance);
    }

    public Candidate? Best(Bundle? last, Func<Bundle, bool> isOpen, Random random)
    {
        var previous = last is null ? null : guesses.Index.Flags(last);
        Candidate? best = null;
        var bestScore = 0f;
        for (var start = 0; start < Starts; start++)
        {
            var walk = new Walk(this, previous);
            foreach (var at in Enumerable
                .Range(0, size)
                .Where(at =>
                    previous is not null && start < Starts / 2 ? previous[at] : random.NextSingle() < guesses.Claim))
            {
                walk.Flip(at);
            }

            walk.Climb(random);
            var bundle = guesses.Index.BundleOf(walk.Inside);
            if (isOpen(bundle) && Gain(bundle) is var gain && gain * walk.Ease > bestScore)
            {
                (best, bestScore) = (new Candidate(bundle, guesses.Index.Pile - bundle, gain), gain * walk.Ease);
            }
        }

        return best;
    }

    /// <summary>
    /// The variance that an answer removes, counted on the guesses themselves, which are often far from normal.
    /// </summary>
    private float Gain(Bundle bundle)
    {
        float[] enough = [.. guesses.ShareOf(bundle).Select(share => share >= guesses.Claim ? 1f / Guesses.Count : 0)];
        var chance = enough.Sum();
        return chance is < 0.02f or > 0.98f
            ? 0
            : guesses.Shares.Select((shares, at) =>
                MathF.Pow(TensorPrimitives.Dot(shares, enough) - (chance * means[at]), 2)).Sum() / (chance * (1 - chance));
    }

    /// <summary>A bundle with running sums, so that moving one or two items is scored in constant time.</summary>
    private sealed class Walk(QuestionScorer scorer, bool[]? previous)
    {
        private readonly float[] pull = new float[scorer.covariance[0].Length];
        private readonly float[] squaredPull = new float[scorer.covariance[0].Length];
        private Sums sums = new(-scorer.guesses.Claim, 0, 0, 0, previous?.Count(inside => inside) ?? 0);

        public bool[] Inside { get; } = new bool[scorer.size];

        public float Ease => EaseOf(sums);

        public void Climb(Random random)
        {
            var score = Score(sums);
            for (var tries = 0; tries < TriesPerItem * scorer.size; tries++)
            {
                var (one, other) = (random.Next(scorer.size), random.Next(scorer.size));
                var alone = one == other || tries % 3 == 0;
                var tried = alone ? With(sums, one) : With(With(sums, one), other, after: one);
                if (Score(tried) > score)
                {
                    score = Score(tried);
                    Flip(one);
                    if (!alone)
                    {
                        Flip(other);
                    }
                }
            }
        }

        public void Flip(int at)
        {
            sums = With(sums, at);
            TensorPrimitives.MultiplyAdd(scorer.covariance[at], Sign(at), pull, pull);
            TensorPrimitives.MultiplyAdd(scorer.squared[at], Sign(at), squaredPull, squaredPull);
            Inside[at] = !Inside[at];
        }

        private int Sign(int at) => Inside[at] ? -1 : 1;

        private Sums With(Sums from, int at, int after = -1)
        {
            var (sign, earlier) = (Sign(at), after < 0 ? 0 : Sign(after));
            float Grown(float[] running, float[] row) =>
                (2 * sign * (running[at] + (earlier * row[Math.Max(after, 0)]))) + row[at];

            return new Sums(
                from.Margin + (sign * scorer.means[at]),
                from.Variance + Grown(pull, scorer.covariance[at]),
                from.Removed + Grown(squaredPull, scorer.squared[at]),
                from.Count + sign,
                from.Moved + (previous is null ? 0 : previous[at] == Inside[at] ? 1 : -1));
        }

        // In logs, so that a lopsided start still feels the pull towards balance.
        private float Score(Sums of) =>
            of.Count == 0 || of.Count == scorer.size || of.Variance <= 1e-12f || of.Removed <= 0
                ? float.MinValue
                : MathF.Log(of.Removed / of.Variance * EaseOf(of)) - (0.5f * of.Margin * of.Margin / of.Variance);

        private float EaseOf(Sums of)
        {
            var shorterSide = Math.Min(of.Count, scorer.size - of.Count);
            var cost = (CostOfMovingAll * of.Moved) + (2 * CostOfEvenSides * shorterSide);
            return 1 - (cost / scorer.size);
        }
    }

    private readonly record struct Sums(float Margin, float Variance, float Removed, int Count, int Moved);
}
