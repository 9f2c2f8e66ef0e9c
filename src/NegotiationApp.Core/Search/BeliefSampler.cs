namespace NegotiationApp.Core.Search;

/// <summary>
/// Draws guesses that fit the evidence, by Metropolis sampling. Given both parties, it also learns how alike they are,
/// so that one's answers tell which items are large for the other. Its work is fixed by the pile's size, never by a clock.
/// </summary>
internal sealed class BeliefSampler
{
    private const int WarmUp = 150;

    private readonly MarketPrior market;
    private readonly Evidence[] evidence;
    private readonly TasteChain[] chains;
    private readonly Random random;
    private readonly float usualLogSpread;
    private float logSpread;
    private float likeness;

    private BeliefSampler(MarketPrior market, Evidence[] evidence, Random random)
    {
        (this.market, this.evidence, this.random) = (market, evidence, random);
        chains = [.. evidence.Select(own => new TasteChain(own.Constraints, [.. own.Bands.Select((band, at) => Math.Clamp(market.Means[at], band.Low, band.High))]))];
        logSpread = usualLogSpread = MathF.Log(evidence.Max(own => own.Spread) ?? (float)market.Spread);
        likeness = evidence.Length == 2 ? 0.6f : 0;
        Rescale(logSpread);
    }

    public static Belief[] Sample(SessionState state, Bundle pile, Party[] parties, Random random)
    {
        var index = new PileIndex(pile);
        var market = new MarketPrior(index, state.Items);
        var sampler = new BeliefSampler(market, [.. parties.Select(party => new Evidence(index, market, state, party))], random);
        Belief[] beliefs = [.. parties.Select(party => new Belief(index, [.. index.Ids.Select(_ => new float[Belief.Guesses])], state.Terms.ShareOf(party)))];
        sampler.Sweep(WarmUp);
        for (var guess = 0; guess < Belief.Guesses; guess++)
        {
            sampler.Sweep(index.Size is > 6 and <= 50 && state.Play.Procedure == Procedure.Guided ? 4 : 2);
            foreach (var (belief, chain) in beliefs.Zip(sampler.chains))
            {
                for (var at = 0; at < index.Size; at++)
                {
                    belief.Shares[at][guess] = chain.Share(at);
                }
            }
        }

        return beliefs;
    }

    private void Sweep(int times)
    {
        for (var sweep = 0; sweep < times; sweep++)
        {
            for (var at = 0; at < market.Means.Length; at++)
            {
                for (var own = 0; own < chains.Length; own++)
                {
                    Nudge(own, at);
                }
            }

            NudgeSpread();
            if (chains.Length == 2)
            {
                NudgeLikeness();
            }
        }
    }

    private void Nudge(int own, int at)
    {
        var (chain, band) = (chains[own], evidence[own].Bands[at]);
        var reach = MathF.Min(2 * market.Deviations[at], band.High - band.Low + (2.5f * band.Blur));

        // Mostly short steps, which answers allow, and some long ones, which cross the band.
        var jitter = Jitter();
        var (before, score) = (chain.Scores[at], chain.Scores[at] + (reach * jitter * MathF.Sqrt(MathF.Abs(jitter))));
        var expected = chains.Length == 2 ? likeness * Unusual(1 - own, at) : 0;
        var (was, would) = (Unusual(own, at) - expected, ((score - market.Means[at]) / market.Deviations[at]) - expected);
        var value = chain.ValueAt(score);
        var misfit = chain.MisfitWith(at, value);
        var prior = 0.5f * ((would * would) - (was * was)) / (1 - (likeness * likeness));
        if (Accepts(misfit - chain.Misfit + prior + band.Surprise(score) - band.Surprise(before)))
        {
            chain.Set(at, score, value, misfit);
        }
    }

    private void NudgeSpread()
    {
        float Cost(float log) => chains.Sum(chain => chain.Misfit) + (0.5f * MathF.Pow((log - usualLogSpread) / (float)market.SpreadDoubt, 2));

        var (before, tried) = (Cost(logSpread), logSpread + (0.4f * Jitter()));
        Rescale(tried);
        if (Accepts(Cost(tried) - before))
        {
            logSpread = tried;
        }
        else
        {
            Rescale(logSpread);
        }
    }

    private void NudgeLikeness()
    {
        var (squares, products) = (0f, 0f);
        for (var at = 0; at < market.Means.Length; at++)
        {
            var (first, second) = (Unusual(0, at), Unusual(1, at));
            (squares, products) = (squares + (first * first) + (second * second), products + (first * second));
        }

        float Cost(float r) => 0.5f * (((squares - (2 * r * products)) / (1 - (r * r))) + (market.Means.Length * MathF.Log(1 - (r * r))));

        var tried = likeness + (0.15f * Jitter());
        likeness = tried is >= 0 and <= 0.98f && Accepts(Cost(tried) - Cost(likeness)) ? tried : likeness;
    }

    private void Rescale(float log)
    {
        for (var own = 0; own < chains.Length; own++)
        {
            chains[own].Rescale(evidence[own].Spread ?? MathF.Exp(log));
        }
    }

    /// <summary>How far a score is from what the market suggests, in standard deviations.</summary>
    private float Unusual(int own, int at) => (chains[own].Scores[at] - market.Means[at]) / market.Deviations[at];

    private float Jitter() => (2 * random.NextSingle()) - 1;

    private bool Accepts(float cost) => cost <= 0 || random.NextSingle() < MathF.Exp(-cost);
}
