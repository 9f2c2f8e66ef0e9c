using System.Runtime.CompilerServices;

namespace NegotiationApp.Core.Beliefs;

/// <summary>
/// A rating as read for each kind of person. It is the same for every answer that follows, so it is kept for as long as
/// the rating is.
/// </summary>
internal sealed class TemperamentPriors
{
    // The kinds of person that are tried, and how common each is taken to be.
    private static readonly (Temperament Kind, double Share)[] Temperaments =
    [
        (new(0.6, 0), 0.22), (new(1, 0), 0.38), (new(1.7, 0), 0.2),
        (new(0.7, 1), 0.08), (new(1.3, 1), 0.12),
    ];

    private static readonly ConditionalWeakTable<Rating, TemperamentPriors> Kept = [];

    private readonly int[] ids;
    private readonly decimal?[] prices;
    private readonly IReadOnlyList<Rating> ratings;
    private readonly Judgement judgement;

    private TemperamentPriors(Evidence evidence, Market market)
    {
        (ids, prices, ratings, judgement) = (evidence.Ids, evidence.Prices, evidence.Ratings, evidence.Judgement);
        All = [.. Temperaments.Select(each => (each.Kind, each.Share, new Prior(evidence, market, each.Kind)))];
    }

    public IReadOnlyList<(Temperament Kind, double Share, Prior Prior)> All { get; }

    public static TemperamentPriors Of(Evidence evidence, Market market)
    {
        if (evidence.Ratings is not [.., var latest])
        {
            return new(evidence, market);
        }

        if (!Kept.TryGetValue(latest, out var priors) || !priors.Fit(evidence))
        {
            Kept.AddOrUpdate(latest, priors = new(evidence, market));
        }

        return priors;
    }

    private bool Fit(Evidence evidence) =>
        ids.SequenceEqual(evidence.Ids)
            && prices.SequenceEqual(evidence.Prices)
            && ratings.SequenceEqual(evidence.Ratings, ReferenceEqualityComparer.Instance)
            && judgement == evidence.Judgement;
}
