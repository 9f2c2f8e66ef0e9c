namespace NegotiationApp.Core.Upkeep;

/// <summary>
/// Both together may open their answers to each other and the mediator. Ratings, bids and later answers stay private.
/// </summary>
internal sealed record OpenAnswers(bool Agrees) : IMove
{
    public static Standing Standing => Standing.PartyAnyTime;

    public static bool IsPossible(PublicState state) =>
        state.Phase is Phase.Deadlock or Phase.Settled or Phase.Signed or Phase.Ended
            && state.OpenUpTo < state.Revision;

    public Refusal? Decide(Decision decision, Mover mover) =>
        decision.Accept(new OpeningConsented(mover.Party, Agrees));
}

internal sealed record OpeningConsented(Party Party, bool Agrees) : PublicEvent
{
    public override Rule When() => Rule.By(Party, Standing.PartyAnyTime).InAnyPhase
        .If(state => state.OpenUpTo <= state.Revision, RefusalCode.OpenAlready)
        .If(OpenAnswers.IsPossible, RefusalCode.NoResultYet);

    public override IEnumerable<PublicEvent> Entails(PublicState before) =>
        Agrees && before[Party.Other()].AgreedToOpenAt is not null ? [new AnswersOpened()] : [];

    public override PublicState Apply(PublicState state) =>
        state.With(Party, own => own with { AgreedToOpenAt = Agrees ? state.Version : null });

    public override Phrase Tell(PublicState before) =>
        (Agrees ? EventCode.OpeningOffered : EventCode.OpeningWithdrawn).With(before.NameOf(Party));
}

internal sealed record AnswersOpened : PublicEvent
{
    public override Rule When() => Rule.OnlyAsConsequence;

    // Answers are opened only up to the earlier of the two offers, which was no consent to opening later ones.
    public override PublicState Apply(PublicState state) =>
        state.WithBoth(own => own with { AgreedToOpenAt = null }) with
        {
            OpenUpTo = state.Parties.Min(party => party.AgreedToOpenAt ?? 0),
        };

    public override Phrase Tell(PublicState before) => EventCode.AnswersOpened.With();
}
