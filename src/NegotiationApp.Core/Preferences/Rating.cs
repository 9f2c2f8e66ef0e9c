namespace NegotiationApp.Core.Preferences;

internal sealed record ItemAmount(int Item, decimal Amount);

/// <summary>A party's private, rough view of the items: tiers (best first), amounts, or neither. It steers questions and never answers one.</summary>
internal sealed record Rating(IReadOnlyList<Bundle>? Tiers = null, IReadOnlyList<ItemAmount>? Amounts = null);

internal sealed record ItemsRated(Party Party, Rating Rating) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.With(Party, own => own with { Rating = Rating, RatingDraft = null });
}

internal sealed record RatingDrafted(Party Party, Rating Draft) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.With(Party, own => own with { RatingDraft = Draft });
}
