namespace NegotiationApp.Core.Preferences;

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
