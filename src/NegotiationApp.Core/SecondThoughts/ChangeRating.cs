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

    public Refusal? Decide(Decision decision, Mover mover)
    {
        var party = mover.Party;
        var earlierPart = PartReopened.Unless(decision.State, party, FewestToRate);
        return Obstacle(decision.State, party)
            ?? (Reconsidering.Begins(decision, party, earlierPart) ? null
                : earlierPart is null ? AnswersCorrected.Announce(decision, party)
                : decision.Accept(earlierPart))
            ?? decision.Accept(new RatingReopened(party) { Things = earlierPart?.Things });
    }
}

internal sealed record RatingReopened(Party Party) : PrivateEvent(Party)
{
    /// <summary>Null for the pile.</summary>
    public Bundle? Things { get; init; }

    public override SessionState Apply(SessionState state) =>
        state.With(Party, own => own with { Ready = false })
            .WithSecrets(Party, own => own.RatingAgain(Things ?? state.Play.Pile) with { Prompt = null });

    public override Phrase? Tell(object who, SessionState state) => EventCode.RatingReopened.With(who);
}
