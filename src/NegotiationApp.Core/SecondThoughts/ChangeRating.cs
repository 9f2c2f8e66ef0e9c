namespace NegotiationApp.Core.SecondThoughts;

/// <summary>Has the rating asked for again, filled in as it was.</summary>
internal sealed record ChangeRating : IMove
{
    private const int FewestToRate = 2;

    public static Refusal? Obstacle(SessionState state, Party party)
    {
        state = PartReopened.Unless(state, party, FewestToRate)?.ApplyTo(state) ?? state;
        var hasRating = state.Secrets[party].Rating is not null && state.Play.Pile.Count >= FewestToRate;
        return state.NoCorrection(party) ?? (hasRating ? null : Refusal.Conflict(RefusalCode.NoRatingToChange));
    }

    public Refusal? Decide(Decision decision, Mover mover) => Obstacle(decision.State, mover.Party)
        ?? (PartReopened.Unless(decision.State, mover.Party, FewestToRate) is { } reopened
            ? decision.Accept(reopened)
            : AnswersCorrected.Announce(decision, mover.Party))
        ?? decision.Accept(new RatingReopened(mover.Party));
}

internal sealed record RatingReopened(Party Party) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state.With(Party, own => own with { Ready = false })
            .WithSecrets(Party, own => own.RatingAgain(state.Play.Pile) with { Prompt = null });

    public override Phrase? Tell(object who, SessionState state) => EventCode.RatingReopened.With(who);
}
