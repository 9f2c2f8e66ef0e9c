using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Agreeing;

/// <summary>A party suggests terms to the other. The mediator can only draft them, for a party to suggest.</summary>
internal sealed record SuggestTerms(AgreementTerms Terms) : IMove
{
    public static Standing Standing => Standing.Editing;

    public Refusal? Decide(Decision decision, Mover mover) => mover.By is { } party
        ? Suggestions.Make(
            decision, new Suggestion(decision.State.Version, party) { Terms = TermsChecks.Tidied(Terms) })
        : decision.Accept(new TermsDrafted(TermsChecks.Tidied(Terms)));
}

internal sealed record NewTerms(AgreementTerms Terms) : ISuggestion
{
    public Refusal? Objection(PublicState state) => TermsChecks.Objection(state, Terms);

    public IEnumerable<PublicEvent> Taking(PublicState state) => [new TermsAgreed(Terms)];

    public Phrase Made(object by) => EventCode.TermsSuggested.With(by);
}

internal sealed record TermsDrafted(AgreementTerms Terms) : PublicEvent
{
    public override Rule When() =>
        Rule.By(null, Standing.Mediating).InAnyPhase.Unless(state => TermsChecks.Objection(state, Terms));

    public override PublicState Apply(PublicState state) => state with { DraftTerms = Terms };

    public override Phrase Tell(PublicState before) => EventCode.TermsDrafted.With();
}

/// <summary>
/// Both have agreed on terms. The outcome is then issued again, which voids any signature and changes the fingerprint.
/// </summary>
internal sealed record TermsAgreed(AgreementTerms Terms) : PublicEvent
{
    public override Rule When() => Rule.OnlyAsConsequence;

    public override IEnumerable<PublicEvent> Entails(PublicState before) => [new OutcomeReached(before.Outcome!)];

    public override PublicState Apply(PublicState state) => state with { AgreedTerms = Terms, DraftTerms = null };

    public override Phrase Tell(PublicState before) => EventCode.TermsAgreed.With();
}
