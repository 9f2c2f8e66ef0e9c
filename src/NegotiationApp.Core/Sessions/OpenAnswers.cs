namespace NegotiationApp.Core.Sessions;

internal sealed record OpeningConsented(Party Party, bool Agrees) : SessionEvent
{
    public override SessionState Apply(SessionState state) => state.With(Party, own => own with { AgreesToOpen = Agrees });
}

internal sealed record AnswersOpened : SessionEvent
{
    public override SessionState Apply(SessionState state) => state.WithBoth(own => own with { AgreesToOpen = false }) with { OpenUpTo = state.Version };
}

/// <summary>Both parties together may open their answers to each other and the mediator. Ratings, bids and later answers stay private.</summary>
internal static class OpenAnswers
{
    public static bool CanConsent(SessionState state) => state.Phase is Phase.Deadlock or Phase.Settled or Phase.Signed or Phase.Ended && state.OpenUpTo < state.Revision;

    public static bool Covers(PrivateEvent happened) => happened is QuestionAnswered or AnswerImplied or AnswerTakenBack or TradeAnswered;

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
        return decision.State.Parties.All(each => each.AgreesToOpen) ? decision.Accept(new AnswersOpened()) : null;
    }
}
