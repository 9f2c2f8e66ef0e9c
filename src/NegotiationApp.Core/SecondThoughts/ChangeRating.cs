namespace NegotiationApp.Core.SecondThoughts;

/// <summary>Has the rating asked for again, filled in as it was.</summary>
internal sealed record ChangeRating : IMove
{
    public static Refusal? Obstacle(SessionState state, Party party) => state.NoCorrection(party)
        ?? (state[party].Rating is null || state.Play.Pile.Count < 2 ? Refusal.Conflict(Why.NoRatingToChange) : null);

    public Refusal? Decide(Decision decision, Mover mover) => Obstacle(decision.State, mover.Party)
        ?? AnswersCorrected.Announce(decision, mover.Party)
        ?? decision.Accept(new RatingReopened(mover.Party));
}

internal sealed record RatingReopened(Party Party) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state.With(Party, own => own.RatingAgain(state.Play.Pile) with { Ready = false, Prompt = null });

    public override Phrase? Tell(object who, SessionState state) => Told.RatingReopened.With(who);
}
