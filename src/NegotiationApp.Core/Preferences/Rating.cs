namespace NegotiationApp.Core.Preferences;

internal sealed record ItemAmount(int Item, decimal Amount);

/// <summary>A party's private, rough view of the items: tiers (best first), amounts, or neither. It steers questions and never answers one.</summary>
internal sealed record Rating(IReadOnlyList<Bundle>? Tiers = null, IReadOnlyList<ItemAmount>? Amounts = null)
{
    /// <summary>More tiers than this are an order.</summary>
    public const int Stars = 5;

    public Bundle? TopTier(Bundle pile) => Tiers?.Select(tier => tier & pile).FirstOrDefault(tier => tier.Count > 0);
}

internal sealed record ItemsRated(Party Party, Rating Rating) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.With(Party, own => own with { Rating = Rating, RatingDraft = null });
}

/// <summary>A second rating, of the items that the first put at the top.</summary>
internal sealed record FavouritesRated(Party Party, Rating Rating) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.With(Party, own => own with { SecondRating = Rating, RatingDraft = null });
}

internal sealed record RatingDrafted(Party Party, Rating Draft) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.With(Party, own => own with { RatingDraft = Draft });
}
