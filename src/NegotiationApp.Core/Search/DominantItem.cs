using NegotiationApp.Core.Beliefs;

namespace NegotiationApp.Core.Search;

/// <param name="Chance">That the item outweighs the rest, by the belief or beyond it.</param>
/// <param name="BeyondBelief">That it does so in a way that the belief does not foresee.</param>
internal sealed record Suspect(int Item, double Chance, double BeyondBelief);

/// <summary>
/// One item that outweighs all the rest is the commonest deadlock, and one question proves it.
/// A belief about ordinary values is slow to think it possible, so it is weighed here as a hypothesis of its own.
/// </summary>
internal static class DominantItem
{
    private const double PriorOdds = 0.25;

    // How much likelier a win, and a loss, are for such an item than for an ordinary favourite.
    private const double Win = 1.6;
    private const double Loss = 0.05;

    public static Suspect? Likeliest(Belief belief)
    {
        var evidence = belief.Evidence;
        var odds = OddsBeforeAnswers(belief);
        foreach (var comparison in evidence.Comparisons)
        {
            Scale(odds, comparison.More, comparison.IsTie ? Loss : Win);
            Scale(odds, comparison.Less, Loss);
        }

        var likeliest = odds.Index().MaxBy(entry => entry.Item).Index;
        var item = evidence.Ids[likeliest];
        var believed = 1 - belief.ChanceEnough(belief.Index.Pile.Without(item));
        var beyond = odds[likeliest] / (1 + odds.Sum());
        return belief.Index.Size < 2 ? null : new Suspect(item, Math.Max(believed, beyond), beyond);
    }

    private static double[] OddsBeforeAnswers(Belief belief)
    {
        var (evidence, pile) = (belief.Evidence, belief.Index.Pile);
        var favourites =
            evidence.Ratings.Select(rating => rating.TopTier(pile)).LastOrDefault(tier => tier is not null) ?? pile;
        var withAmounts = evidence.Ratings
            .SelectMany(rating => rating.Amounts ?? [])
            .Select(entry => entry.Item)
            .ToHashSet();

        // An item with an amount or a price gets low odds here, since the belief already knows how large it is.
        double Odds(int item, int at) => PriorOdds
            * (favourites.Contains(item) ? 1.0 / favourites.Count : 0.02 / pile.Count)
            * (withAmounts.Contains(item) ? 0.01 : evidence.Prices[at] is null ? 1 : 0.1);

        return [.. belief.Index.Ids.Select(Odds)];
    }

    private static void Scale(double[] odds, int[] side, double factor)
    {
        foreach (var at in side.Where(at => at < odds.Length))
        {
            odds[at] *= factor;
        }
    }
}
