namespace NegotiationApp.Core.Search;

/// <summary>The scores that fit an item's rating. Outside them, the fit falls off like a normal curve of width <paramref name="Blur"/>.</summary>
internal readonly record struct Band(float Low, float High, float Blur)
{
    private const float Far = 8;

    // People sort into tiers in a hurry, and guess at amounts.
    private const float TierBlur = 0.3f;
    private const float OrderBlur = 0.15f;
    private const float AmountBlur = 0.06f;

    public static Band Anywhere => new(-Far, Far, 1);

    public static (Band[] Bands, float? Spread) From(Rating? rating, PileIndex index, MarketPrior market)
    {
        if (rating?.Amounts?.Where(entry => index.Pile.Contains(entry.Item)).ToDictionary(entry => entry.Item, entry => (decimal?)entry.Amount) is { Count: > 1 } amounts)
        {
            var logs = MarketPrior.Logs([.. index.Ids.Select(id => amounts.GetValueOrDefault(id))]);
            var (centre, deviation) = MarketPrior.Moments([.. logs.OfType<double>()]);
            var spread = (float)Math.Max(deviation, 0.3);
            return ([.. logs.Select(log => (float?)(log - centre) / spread is { } score ? new Band(score, score, AmountBlur / spread) : Anywhere)], spread);
        }

        // A tier says only where its items rank, so it covers that slice of the scores expected.
        var bands = Enumerable.Repeat(Anywhere, index.Size).ToArray();
        var tiers = (rating?.Tiers ?? []).Select(tier => tier & index.Pile).Where(tier => tier.Count > 0).ToList();
        var (rated, above, high) = (tiers.Sum(tier => tier.Count), 0, Far);
        var blur = tiers.Count > 5 ? OrderBlur : TierBlur;
        foreach (var tier in tiers)
        {
            above += tier.Count;
            var low = above == rated ? -Far : market.Quantile(1 - ((double)above / rated));
            var inset = Math.Min(0.8f * blur, (high - low) / 2);
            foreach (var id in tier)
            {
                bands[index.Ids.BinarySearch(id)] = new Band(low + inset, high - inset, 1.3f * blur);
            }

            high = low;
        }

        return (bands, null);
    }

    public float Surprise(float score)
    {
        var outside = (score - Math.Clamp(score, Low, High)) / Blur;
        return 0.5f * outside * outside;
    }
}
