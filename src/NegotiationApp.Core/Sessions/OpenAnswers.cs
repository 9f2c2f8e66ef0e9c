namespace NegotiationApp.Core.Sessions;

internal sealed record OpeningConsented(Party Party, bool Agrees) : SessionEvent
{
    public override SessionState Apply(SessionState state) => state.With(Party, own => own with { AgreedToOpenAt = Agrees ? state.Version : null });
}

internal sealed record AnswersOpened : SessionEvent
{
    // Up to the earlier offer, which could not cover answers not yet given.
    public override SessionState Apply(SessionState state) =>
        state.WithBoth(own => own with { AgreedToOpenAt = null }) with { OpenUpTo = state.Parties.Min(party => party.AgreedToOpenAt ?? 0) };
}

/// <summary>Both parties together may open their answers to each other and the mediator. Ratings, bids and later answers stay private.</summary>
internal static class OpenAnswers
{
    public static bool CanConsent(SessionState state) => state.Phase is Phase.Deadlock or Phase.Settled or Phase.Signed or Phase.Ended && state.OpenUpTo < state.Revision;

    public static bool Covers(PrivateEvent happened) =>
        happened is QuestionAnswered or ShortAnswered or AnswerImplied or AnswerChecked or AnswerOverruled or AnswerTakenBack or TradeAnswered;

    public static Refusal? Consent(Decision decision, Party party, Move move)
    {
        if (move.Agree is not { } agrees)
        {
            return Refusal.Missing("agree", "true or false");
        }

        if (!CanConsent(decision.State))
        {
            return Refusal.Conflict(decision.State.OpenUpTo > decision.State.Revision ? "The answers are open already." : "Answers can be opened only once there is a result.");
        }

        decision.Emit(new OpeningConsented(party, agrees));
        return decision.State.Parties.All(each => each.AgreedToOpenAt is not null) ? decision.Accept(new AnswersOpened()) : null;
    }
}
