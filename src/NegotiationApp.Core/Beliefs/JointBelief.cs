namespace NegotiationApp.Core.Beliefs;

/// <summary>
/// Both parties' beliefs as one. What is large for one tends to be large for the other, so a small difference between
/// two rough ratings is mostly error, and a split should not be built on it.
/// </summary>
internal sealed class JointBelief
{
    // The correlations between two tastes that are tried, and how common each is taken to be.
    private static readonly (double Likeness, double Share)[] Likenesses =
        [(0, 0.05), (0.3, 0.08), (0.5, 0.15), (0.65, 0.2), (0.8, 0.25), (0.9, 0.19), (0.96, 0.08)];

    private readonly ByParty<Evidence> evidence;
    private readonly ByParty<int> starts;
    private readonly Gaussian values;

    public JointBelief(ByParty<Belief> beliefs)
    {
        (evidence, starts) = (beliefs.Map(belief => belief.Evidence), new(0, beliefs.First.Prior.Items.Length));
        values = PriorOf(beliefs, Likeness(beliefs));
        foreach (var party in Parties.Both)
        {
            foreach (var site in beliefs[party].Sites)
            {
                values.Absorb(
                    site with { Form = site.Form with { At = [.. site.Form.At.Select(at => starts[party] + at)] } });
            }
        }
    }

    public Gaussian ValuesOf(Party party) => values.Part(starts[party], evidence[party].Index.Size);

    public ByParty<Guesses> Draw(Random random)
    {
        var draws = values.Draw(Guesses.Count, random);
        return ByParty.Each(party =>
            new Guesses(evidence[party].Index, draws.AsSpan(starts[party]), evidence[party].Claim));
    }

    /// <summary>
    /// The first party's items and then the second's, with each item of the pile tied to itself across the two.
    /// </summary>
    private static Gaussian PriorOf(ByParty<Belief> beliefs, double likeness)
    {
        ItemPrior[] items = [.. beliefs.First.Prior.Items, .. beliefs.Second.Prior.Items];
        var values = new Gaussian(items.Length);
        foreach (var (at, item) in items.Index())
        {
            values.Mean[at] = (float)(item.Listed + item.RatedMean);
            values.Covariance[at][at] = (float)item.RatedVariance;
        }

        for (var at = 0; at < beliefs.First.Index.Size; at++)
        {
            int[] both = [at, beliefs.First.Prior.Items.Length + at];
            var pair = Pair.Of(Score.AfterRating(items[both[0]]), Score.AfterRating(items[both[1]]), likeness);
            foreach (var (own, position) in both.Index())
            {
                var (item, other) = (items[position], both[1 - own]);
                values.Mean[position] = (float)(item.Listed + (item.Deviation * pair.Scores[own].Mean));
                values.Covariance[position][position] =
                    (float)(item.Deviation * item.Deviation * pair.Scores[own].Variance);
                values.Covariance[position][other] = (float)(item.Deviation * items[other].Deviation * pair.Covariance);
            }
        }

        int[] kinds = [.. beliefs.First.Evidence.Kinds.Take(beliefs.First.Index.Size)];
        Prior.TieAlike(values, kinds, 0, beliefs.First.Prior.Items.Length);
        Prior.AddDoubts(values, items);
        return values;
    }

    private static double Likeness(ByParty<Belief> beliefs)
    {
        var scores = beliefs.Map(belief =>
            Enumerable.Range(0, belief.Index.Size).Select(at => Score.AfterAnswers(belief, at)).ToList());
        double LogChance(double likeness) =>
            scores.First.Zip(scores.Second, (first, second) => Pair.Of(first, second, likeness).LogChance).Sum();

        var logs = Likenesses.Select(each => Math.Log(each.Share) + LogChance(each.Likeness)).ToArray();
        var weights = logs.Select(log => Math.Exp(log - logs.Max())).ToArray();
        return Likenesses.Zip(weights, (each, weight) => each.Likeness * weight).Sum() / weights.Sum();
    }

    /// <summary>The personal part of a log value, on a scale on which it starts as standard normal.</summary>
    private readonly record struct Score(double Mean, double Variance)
    {
        public static Score AfterRating(ItemPrior item) => Scaled(item, item.RatedMean, item.RatedVariance);

        public static Score AfterAnswers(Belief belief, int at)
        {
            var item = belief.Prior.Items[at];
            return Scaled(item, belief.Values.Mean[at] - item.Listed, belief.Values.Covariance[at][at]);
        }

        private static Score Scaled(ItemPrior item, double mean, double variance) =>
            new(mean / item.Deviation, Math.Clamp(variance / (item.Deviation * item.Deviation), 1e-4, 1));
    }

    /// <summary>Two scores that were learnt apart, as they would be had they started out correlated.</summary>
    private sealed record Pair(Score[] Scores, double Covariance, double LogChance)
    {
        public static Pair Of(Score first, Score second, double likeness)
        {
            // Swap the independent prior for the correlated one, in the precision matrix.
            var unexplained = 1 - (likeness * likeness);
            var (a, b) = ((1 / first.Variance) - 1 + (1 / unexplained), (1 / second.Variance) - 1 + (1 / unexplained));
            var tie = likeness / unexplained;
            var determinant = (a * b) - (tie * tie);

            var (firstShift, secondShift) = (first.Mean / first.Variance, second.Mean / second.Variance);
            var firstMean = ((b * firstShift) + (tie * secondShift)) / determinant;
            var secondMean = ((tie * firstShift) + (a * secondShift)) / determinant;
            var logChance =
                ((firstShift * firstMean) + (secondShift * secondMean) - Math.Log(determinant * unexplained)) / 2;
            return new(
                [new(firstMean, b / determinant), new(secondMean, a / determinant)], tie / determinant, logChance);
        }
    }
}
