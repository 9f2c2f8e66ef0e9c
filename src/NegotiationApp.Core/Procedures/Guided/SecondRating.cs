namespace NegotiationApp.Core.Procedures.Guided;

internal static class SecondRating
{
    private const int LongList = 20;
    private const double FavouriteShare = 0.3;

    /// <summary>
    /// On a long list five tiers are too coarse at the top, where most of the worth is. These items are rated again,
    /// among themselves. Null if the rating needs no second one.
    /// </summary>
    public static Bundle? Favourites(Rating rating, Bundle pile)
    {
        var tiers = rating.Tiers?.Select(tier => tier & pile).Where(tier => tier.Count > 0).ToList();
        if (pile.Count < LongList || tiers is not { Count: > 0 and <= Rating.Stars })
        {
            return null;
        }

        var favourites = Bundle.Empty;
        foreach (var tier in tiers.TakeWhile(_ => favourites.Count < pile.Count * FavouriteShare))
        {
            favourites |= tier;
        }

        return favourites.Count > Rating.Stars && favourites != pile ? favourites : null;
    }
}
