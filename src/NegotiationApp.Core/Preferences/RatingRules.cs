namespace NegotiationApp.Core.Preferences;

/// <summary>Rating the items. Some may be left unrated.</summary>
internal static class RatingRules
{
    private const int LongList = 20;
    private const double FavouriteShare = 0.3;

    public static Refusal? Rate(Decision decision, Party party, Prompt prompt, Move move)
    {
        if (new[] { move.Tiers is not null, move.Amounts is not null, move.Skip is true }.Count(given => given) != 1)
        {
            return Refusal.Invalid(Why.OneKindOfRating);
        }

        var rating = Read(move, prompt.Items!);
        return rating.Refusal ?? decision.Accept(prompt.Favourites is true ? new FavouritesRated(party, rating.Value!) : new ItemsRated(party, rating.Value!));
    }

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

    /// <summary>Keeps a rating that is still being filled in, so that it is there on any device.</summary>
    public static Refusal? SaveDraft(Decision decision, Party party, Move move)
    {
        if (decision.State[party].Prompt is not { Kind: MoveKind.RateItems, Items: { } items })
        {
            return Refusal.Conflict(Why.NotRating);
        }

        var draft = Read(move, items);
        return draft.Refusal ?? decision.Accept(new RatingDrafted(party, draft.Value!));
    }

    private static Result<Rating> Read(Move move, Bundle items)
    {
        if (move.Tiers is { } tiers && (tiers.Count > items.Count + Rating.Stars || tiers.Any(tier => tier is null) || items.Subset([.. tiers.SelectMany(tier => tier)]) is null))
        {
            return Refusal.Invalid(Why.BadTiers);
        }

        if (move.Amounts is { } amounts && items.Subset([.. amounts.Select(entry => entry?.Item ?? -1)]) is null)
        {
            return Refusal.Invalid(Why.BadAmounts);
        }

        return move.Amounts?.Any(entry => entry.Amount is < 0 or > Limits.Amount) is true
            ? Refusal.Invalid(Why.RatingOutOfRange)
            : new Rating(move.Tiers?.Select(tier => Bundle.Of(tier)).ToList(), move.Amounts);
    }
}
