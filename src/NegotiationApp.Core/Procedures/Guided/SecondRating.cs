namespace NegotiationApp.Core.Procedures.Guided;

internal static class SecondRating
{
    private const int ShortestList = 10;
    private const int FewestFavourites = 4;

    // Half of a list is rated again, but past this many items only a smaller share.
    private const int AScreenful = 18;
    private const double ShareOfALongList = 0.3;

    /// <summary>
    /// Five tiers are too coarse at the top, where most of the worth is. These items are rated again, among themselves.
    /// Null if the rating needs no second one.
    /// </summary>
    public static Bundle? Favourites(Rating rating, Bundle pile)
    {
        var tiers = rating.Tiers?.Select(tier => tier & pile).Where(tier => tier.Count > 0).ToList();
        if (pile.Count < ShortestList || tiers is not { Count: > 0 and <= Rating.Stars })
        {
            return null;
        }

        var wanted = Math.Clamp(AScreenful, pile.Count * ShareOfALongList, pile.Count / 2.0);
        var favourites = Bundle.Empty;
        foreach (var tier in tiers.TakeWhile(_ => favourites.Count < wanted))
        {
            favourites |= tier;
        }

        return favourites.Count >= FewestFavourites && favourites != pile ? favourites : null;
    }
}
