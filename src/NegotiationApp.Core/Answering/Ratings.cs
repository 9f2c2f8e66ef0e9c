namespace NegotiationApp.Core.Answering;

/// <summary>With neither tiers nor amounts, the rating is skipped. Some items may be left unrated.</summary>
internal sealed record RateItems(IReadOnlyList<IReadOnlyList<int>>? Tiers, IReadOnlyList<ItemAmount>? Amounts) : IMove
{
    public static MoveKind? RepliesTo => MoveKind.RateItems;

    public Refusal? Decide(Decision decision, Mover mover)
    {
        var rating = Ratings.Read(Tiers, Amounts, mover.Prompt.Items!);
        return rating.Refusal ?? decision.Accept(mover.Prompt.Favourites is true
            ? new FavouritesRated(mover.Party, rating.Value!)
            : new ItemsRated(mover.Party, rating.Value!));
    }
}

/// <summary>Keeps a rating that is still being filled in, so that it is there on any device.</summary>
internal sealed record SaveRating(IReadOnlyList<IReadOnlyList<int>>? Tiers, IReadOnlyList<ItemAmount>? Amounts) : IMove
{
    public Refusal? Decide(Decision decision, Mover mover)
    {
        if (mover.Open is not { Kind: MoveKind.RateItems, Items: { } items })
        {
            return Refusal.Conflict(RefusalCode.NotRating);
        }

        var draft = Ratings.Read(Tiers, Amounts, items);
        return draft.Refusal ?? decision.Accept(new RatingDrafted(mover.Party, draft.Value!));
    }
}

internal static class Ratings
{
    public static Result<Rating> Read(
        IReadOnlyList<IReadOnlyList<int>>? tiers, IReadOnlyList<ItemAmount>? amounts, Bundle items)
    {
        if (tiers is not null && !AreTiersOf(items, tiers))
        {
            return Refusal.Invalid(RefusalCode.BadTiers);
        }

        if (amounts is not null && items.Subset([.. amounts.Select(entry => entry?.Item ?? -1)]) is null)
        {
            return Refusal.Invalid(RefusalCode.BadAmounts);
        }

        return amounts?.Any(entry => entry.Amount is < 0 or > Limits.Amount) is true
            ? Refusal.Invalid(RefusalCode.RatingOutOfRange)
            : new Rating(tiers?.Select(tier => Bundle.Of(tier)).ToList(), amounts);
    }

    private static bool AreTiersOf(Bundle items, IReadOnlyList<IReadOnlyList<int>> tiers) =>
        tiers.Count <= items.Count + Rating.Stars
        && tiers.All(tier => tier is not null)
        && items.Subset([.. tiers.SelectMany(tier => tier)]) is not null;
}
