namespace NegotiationApp.Core.Search;

/// <summary>Draws guesses that fit the evidence, by Metropolis sampling. Its work is fixed by the pile's size, never by a clock.</summary>
internal sealed class BeliefSampler
{
    private const int WarmUp = 200;

    private readonly TasteChain chain;
    private readonly MarketPrior market;
    private readonly Random random;
    private float logSpread;

    private BeliefSampler(Evidence evidence, Random random)
    {
        (chain, market, this.random) = (new TasteChain(evidence), evidence.Market, random);
        logSpread = (float)Math.Log(market.Spread);
        chain.Rescale(MathF.Exp(logSpread));
    }

    public static Belief[] Sample(PileIndex index, Evidence[] evidence, Random random)
    {
        var sampler = new BeliefSampler(evidence[0], random);
        float[][] shares = [.. index.Ids.Select(_ => new float[Belief.Guesses])];
        sampler.Sweep(WarmUp);
        for (var guess = 0; guess < Belief.Guesses; guess++)
        {
            sampler.Sweep(3);
            for (var at = 0; at < index.Size; at++)
            {
                shares[at][guess] = sampler.chain.Share(at);
            }
        }

        return [new Belief(index, shares)];
    }

    private void Sweep(int times)
    {
        for (var sweep = 0; sweep < times; sweep++)
        {
            for (var at = 0; at < chain.Scores.Length; at++)
            {
                var score = chain.Scores[at] + (Jitter() * (sweep % 2 == 0 ? 2 : 0.4f) * market.Deviations[at]);
                var value = chain.ValueAt(score);
                var misfit = chain.MisfitWith(at, value);
                if (Accepts(misfit - chain.Misfit + Surprise(at, score) - Surprise(at, chain.Scores[at])))
                {
                    chain.Set(at, score, value, misfit);
                }
            }

            var (before, tried) = (chain.Misfit + SpreadSurprise(logSpread), logSpread + (0.4f * Jitter()));
            chain.Rescale(MathF.Exp(tried));
            logSpread = Accepts(chain.Misfit + SpreadSurprise(tried) - before) ? tried : logSpread;
            chain.Rescale(MathF.Exp(logSpread));
        }
    }

    private float Surprise(int at, float score) => 0.5f * MathF.Pow((score - market.Means[at]) / market.Deviations[at], 2);

    private float SpreadSurprise(float log) => (float)(0.5 * Math.Pow((log - Math.Log(market.Spread)) / market.SpreadDoubt, 2));

    private float Jitter() => (2 * random.NextSingle()) - 1;

    private bool Accepts(float cost) => cost <= 0 || random.NextSingle() < MathF.Exp(-cost);
}
