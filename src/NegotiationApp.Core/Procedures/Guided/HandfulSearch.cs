using System.Numerics.Tensors;
using NegotiationApp.Core.Beliefs;
using NegotiationApp.Core.Search;

namespace NegotiationApp.Core.Procedures.Guided;

/// <summary>Two sides to compare, and how much of what is unknown the answer is expected to remove.</summary>
internal sealed record Candidate(Bundle Bundle, Bundle Rest, float Gain);

/// <summary>Finds the short question whose answer would most reduce the variance of a party's item shares.</summary>
internal sealed class HandfulSearch
{
    public const int MostASide = 3;

    // After a rating, more starts than these gave simulated parties no better a split.
    private const int UsualStarts = 3;
    private const int ThoroughStarts = 24;
    private const int Tries = 120;

    // A wrong side for an item costs in proportion to its share, and a wrong total to the square of it.
    private const float ShareExponent = 1.35f;

    // Each item makes a question harder. But a first look at an unknown one is worth more than its variance says.
    private const float CostOfAnItem = 0.04f;
    private const float WorthOfNovelty = 0.12f;

    // People always undervalue several things against one, so that error never averages out. Questions of that shape
    // are penalised.
    private const float CostOfLopsidedness = 0.03f;

    private const float WorthOfTheMargin = 1f;
    private const float WorthOfBorderline = 3f;

    // A place on a side that holds no item.
    private const int Vacant = -1;

    private readonly PileIndex index;
    private readonly Judgement judgement;
    private readonly float[] values;
    private readonly float[][] covariance;

    // With weights a on a question's items, a'Ra over its variance is the weighted variance that it removes.
    private readonly float[][] removed;

    public HandfulSearch(PileIndex index, Gaussian logValues, Judgement judgement, Focus? focus = null)
    {
        (this.index, this.judgement, values, covariance) =
            (index, judgement, logValues.Shares(index.Size), logValues.Covariance);
        var size = values.Length;
        float Stake(int id, int at) =>
            MathF.Pow(values[at], ShareExponent) * (focus?.Borderline.Contains(id) is true ? WorthOfBorderline : 1);

        float[] stakes = [.. index.Ids.Select(Stake)];
        TensorPrimitives.Divide(stakes, TensorPrimitives.Sum(stakes), stakes);
        TensorPrimitives.Sqrt(stakes, stakes);
        float[] margin =
            [.. index.Ids.Select((id, at) => focus?.Side.Contains(id) is true ? WorthOfTheMargin * values[at] : 0)];
        TensorPrimitives.Divide(margin, MathF.Sqrt(TensorPrimitives.Dot(values, values)), margin);

        // For each item: how its log value varies with each log share, and with the share of the side in focus.
        removed = Gram.Of([.. covariance.Take(size).Select(row =>
        {
            var effects = new float[size + 1];
            var onShares = effects.AsSpan(0, size);
            TensorPrimitives.Subtract(row.AsSpan(0, size), TensorPrimitives.Dot(row.AsSpan(0, size), values), onShares);
            effects[size] = TensorPrimitives.Dot(onShares, margin);
            TensorPrimitives.Multiply(onShares, stakes, onShares);
            return effects;
        })]);
    }

    /// <summary>Searches far longer. That pays only where the answers are all that is known.</summary>
    public bool IsThorough { get; init; }

    /// <summary>Not a handful that an earlier answer decides, more items being never worse.</summary>
    public static bool IsOpen(IEnumerable<Answer> earlier, Bundle bundle, Bundle rest) =>
        !earlier.Any(answer => answer.Decides(bundle, rest) || answer.Decides(rest, bundle));

    /// <summary>The best question that is still open, or null if none is found. Of alike things it has one.</summary>
    public Candidate? Best(IEnumerable<Answer> earlier, ItemList items, Random random)
    {
        var things = items.OneOfEach(index.Pile);
        if (values.Length < 3 || things.Count < 2)
        {
            return null;
        }

        var likely = LikelyItems(things);
        var (best, bestScore) = ((Candidate?)null, 0f);
        Span<int> places = stackalloc int[2 * MostASide];
        Span<int> tried = stackalloc int[2 * MostASide];
        for (var start = 0; start < (IsThorough ? ThoroughStarts : UsualStarts); start++)
        {
            var score = 0f;
            places.Fill(Vacant);
            (places[0], places[MostASide]) = (likely[random.Next(likely.Length)], likely[random.Next(likely.Length)]);
            places[MostASide] = places[0] == places[MostASide] ? After(places[0], things) : places[MostASide];
            for (var tries = 0; tries < Tries; tries++)
            {
                places.CopyTo(tried);
                for (var changes = Math.Min(tries, 1 + (tries % 2)); changes > 0; changes--)
                {
                    var place = random.Next(tried.Length);
                    Put(tried, place, random.Next(6) == 0 ? Vacant : likely[random.Next(likely.Length)]);
                }

                var (gain, triedScore) = Judge(tried);
                if (triedScore > bestScore)
                {
                    var candidate = new Candidate(BundleOf(tried[..MostASide]), BundleOf(tried[MostASide..]), gain);
                    if (!IsOpen(earlier, candidate.Bundle, candidate.Rest))
                    {
                        continue;
                    }

                    (best, bestScore) = (candidate, triedScore);
                }

                if (triedScore > score)
                {
                    score = triedScore;
                    tried.CopyTo(places);
                }
            }
        }

        return best;
    }

    /// <summary>An item that is in the question already changes places with what it displaces.</summary>
    private static void Put(Span<int> places, int place, int at)
    {
        if (at != Vacant && places.IndexOf(at) is >= 0 and var from)
        {
            places[from] = places[place];
        }

        places[place] = at;
    }

    /// <summary>The positions of these things, each the more often the more is to be learnt about it.</summary>
    private int[] LikelyItems(Bundle things)
    {
        var worth = removed.Select((row, at) => row[at] / covariance[at][at]).ToArray();
        var mean = worth.Average();
        int Draws(float each, int at) => things.Contains(index.Ids[at]) ? 1 + (int)(3 * each / mean) : 0;
        return [.. worth.SelectMany((each, at) => Enumerable.Repeat(at, Draws(each, at)))];
    }

    private int After(int at, Bundle things) =>
        Enumerable.Range(at + 1, values.Length).First(next => things.Contains(index.Ids[next % values.Length])) % values.Length;

    private Bundle BundleOf(ReadOnlySpan<int> side) =>
        Bundle.Of(side.ToArray().Where(at => at != Vacant).Select(at => index.Ids[at]));

    private (float Gain, float Score) Judge(ReadOnlySpan<int> places)
    {
        Span<int> at = stackalloc int[2 * MostASide];
        Span<float> weights = stackalloc float[2 * MostASide];
        var (first, firstWorth) = Gather(places[..MostASide], at, weights, 1);
        var (second, secondWorth) = Gather(places[MostASide..], at[first..], weights[first..], -1);
        var count = first + second;
        if (first == 0 || second == 0 || count == values.Length)
        {
            return default;
        }

        var variance = judgement.Noise(first, second) + (Judgement.IsLopsided(first, second) ? CostOfLopsidedness : 0);
        var (gained, skew, appeal) = (0f, 0f, 1f);
        for (var i = 0; i < count; i++)
        {
            appeal += (WorthOfNovelty * covariance[at[i]][at[i]]) - CostOfAnItem;
            var (varies, removes) = (covariance[at[i]], removed[at[i]]);

            // Both matrices are symmetric, so each pair is taken once and counts twice.
            var (withOwnSide, withOther, gains) = (weights[i] * varies[at[i]] / 2, 0f, weights[i] * removes[at[i]] / 2);
            var ownEnd = i < first ? first : count;
            for (var j = i + 1; j < count; j++)
            {
                var shared = weights[j] * varies[at[j]];
                withOwnSide += j < ownEnd ? shared : 0;
                withOther += j < ownEnd ? 0 : shared;
                gains += weights[j] * removes[at[j]];
            }

            variance += 2 * weights[i] * (withOwnSide + withOther);
            gained += 2 * weights[i] * gains;
            skew += 2 * MathF.Abs(weights[i]) * withOwnSide;
        }

        // A yes or no tells 2/π of what the exact lead would when the sides are level, and less the further apart they
        // are.
        var lead = MathF.Log(firstWorth / secondWorth) - (skew / 2);
        var gain = 2 / MathF.PI * MathF.Exp(-0.4f * lead * lead / variance) * gained / variance;
        return (gain, gain * appeal);
    }

    private (int Count, float Worth) Gather(ReadOnlySpan<int> side, Span<int> at, Span<float> weights, int sign)
    {
        var (count, worth) = (0, 0f);
        foreach (var position in side)
        {
            if (position != Vacant)
            {
                at[count++] = position;
                worth += values[position];
            }
        }

        for (var i = 0; i < count; i++)
        {
            weights[i] = sign * values[at[i]] / worth;
        }

        return (count, worth);
    }
}
