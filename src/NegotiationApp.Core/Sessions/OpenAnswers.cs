namespace NegotiationApp.Core.Sessions;

internal sealed record OpeningConsented(Party Party, bool Agrees) : PublicEvent
{
    public override Rule When() => Rule.By(Party, Standing.PartyAnyTime).InAnyPhase
        .If(state => state.OpenUpTo <= state.Revision, Why.OpenAlready)
        .If(OpenAnswers.CanConsent, Why.NoResultYet);

    public override IEnumerable<PublicEvent> Entails(SessionState before) =>
        Agrees && before[Party.Other()].AgreedToOpenAt is not null ? [new AnswersOpened()] : [];

    public override SessionState Apply(SessionState state) => state.With(Party, own => own with { AgreedToOpenAt = Agrees ? state.Version : null });

    public override Phrase Tell(SessionState before) =>
        (Agrees ? Told.OpeningOffered : Told.OpeningWithdrawn).With(before.NameOf(Party));
}

internal sealed record AnswersOpened : PublicEvent
{
    public override Rule When() => Rule.OnlyAsConsequence;

    // Up to the earlier offer, which could not cover answers not yet given.
    public override SessionState Apply(SessionState state) =>
        state.WithBoth(own => own with { AgreedToOpenAt = null }) with { OpenUpTo = state.Parties.Min(party => party.AgreedToOpenAt ?? 0) };

    public override Phrase Tell(SessionState before) => Told.AnswersOpened.With();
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
            return Refusal.Missing("agree", Expected.TrueOrFalse);
        }

        if (!CanConsent(decision.State))
        {
            return Refusal.Conflict(decision.State.OpenUpTo > decision.State.Revision ? Why.OpenAlready : Why.NoResultYet);
        }

        decision.Emit(new OpeningConsented(party, agrees));
        return decision.State.Parties.All(each => each.AgreedToOpenAt is not null) ? decision.Accept(new AnswersOpened()) : null;
    }
}
