namespace NegotiationApp.Core.Agreeing;

internal sealed record Suggested(Suggestion Suggestion) : PublicEvent
{
    public override Rule When() => When(Suggestion.Parsed());

    public Rule When(ISuggestion subject) => Rule.By(Suggestion.By).InAnyPhase
        .If(_ => Suggestion.Subjects() == 1, Refusal.Invalid(RefusalCode.AgainstTheRules))
        .Unless(subject.Objection)
        .If(state => state.Suggestion is null, RefusalCode.SuggestionWaiting)
        .If(state => state.Trading is null && Suggestion.Id == state.Version);

    public override PublicState Apply(PublicState state) => Suggestion.Terms is { } terms
        ? state with { Suggestion = Suggestion, DraftTerms = terms, EarlierTerms = state.DraftTerms ?? state.AgreedTerms }
        : state with { Suggestion = Suggestion };

    public override Phrase Tell(PublicState before) => Suggestion.Parsed().Made(before.NameOf(Suggestion.By));
}

/// <summary>Declined by its own maker, it was withdrawn.</summary>
internal sealed record SuggestionAnswered(Party Party, bool Taken, bool Withdrawn) : PublicEvent
{
    /// <summary>Only earlier releases stored this: that a late item left the split as it was.</summary>
    public bool? ByItself { get; init; }

    public override Rule When() => When(Suggestions.Parsed).If(_ => ByItself is null);

    public Rule When(Func<Suggestion, ISuggestion> parse) => Rule.By(Party).InAnyPhase
        .If(state => state.Suggestion is not null, RefusalCode.StaleSuggestion)
        .If(state => !Taken || state.Suggestion!.By != Party, Refusal.Forbidden(RefusalCode.OwnSuggestion))
        .If(state => Withdrawn == (state.Suggestion!.By == Party))
        .Unless(state => Taken ? parse(state.Suggestion!).Objection(state) : null);

    public override IEnumerable<PublicEvent> Entails(PublicState before) =>
        Taken ? before.Suggestion!.Parsed().Taking(before) : [];

    public override PublicState Apply(PublicState state) =>
        (Withdrawn ? state : state.Suggestion!.Parsed().AfterAnswer(state, Taken)) with { Suggestion = null };

    public override Phrase Tell(PublicState before) => Withdrawn
        ? EventCode.SuggestionWithdrawn.With(before.NameOf(Party))
        : before.Suggestion!.Parsed().Answered(before.NameOf(Party), Taken);
}
