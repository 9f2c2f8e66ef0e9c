namespace NegotiationApp.Core.Answering;

internal sealed record ItemsRated(Party Party, Rating Rating) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state.WithSecrets(Party, own => own with { Rating = Rating, RatingDraft = null });

    public override Phrase? Tell(object who, SessionState state) =>
        (Rating.IsSkipped ? EventCode.SkippedRating : EventCode.Rated).With(who);
}

/// <summary>A second rating, of the items that the first put at the top.</summary>
internal sealed record FavouritesRated(Party Party, Rating Rating) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state.WithSecrets(Party, own => own with { SecondRating = Rating, RatesAgain = false, RatingDraft = null });

    public override Phrase? Tell(object who, SessionState state) =>
        Rating.IsSkipped ? null : EventCode.RatedAgain.With(who);
}

internal sealed record RatingDrafted(Party Party, Rating Draft) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state.WithSecrets(Party, own => own with { RatingDraft = Draft });
}
