using NegotiationApp.Core.SecondThoughts;
using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Agreeing;

/// <summary>
/// The other party takes or declines a suggestion. Its maker can only decline it, which withdraws it.
/// </summary>
internal sealed record AnswerSuggestion(int Suggestion, bool Agrees) : IMove
{
    public Refusal? Decide(Decision decision, Mover mover)
    {
        var state = decision.State;
        if (state.Suggestion is not { } open || open.Id != Suggestion)
        {
            return Refusal.Conflict(RefusalCode.StaleSuggestion);
        }

        var relisting = Agrees && Suggestions.Objection(state, open) is null ? Suggestions.Relisted(state, open) : null;
        if (relisting is { UpsetsPlay: true } && state.Phase == Phase.CoinToss)
        {
            return Refusal.Conflict(RefusalCode.NotDuringToss);
        }

        var addsToThePile = open.Item is not null && relisting is { Joining.Count: > 0 };
        return decision.Accept(new SuggestionAnswered(mover.Party, Agrees, Withdrawn: open.By == mover.Party)
        {
            ByItself = addsToThePile && SplitKept.IsCalledFor(state) ? true : null,
        });
    }
}

internal static class Suggestions
{
    /// <summary>A suggestion ends any search for trades, so that only one change is weighed at a time.</summary>
    public static Refusal? Make(Decision decision, Suggestion suggestion) =>
        (decision.State.Trading is null ? null : decision.Accept(new TradingEnded(suggestion.By)))
        ?? decision.Accept(new Suggested(suggestion));

    /// <summary>Asked when a suggestion is made, and again when it is taken.</summary>
    public static Refusal? Objection(PublicState state, Suggestion suggestion) => suggestion switch
    {
        _ when suggestion.Subjects() != 1 => Refusal.Invalid(RefusalCode.AgainstTheRules),
        { Item: { } item } => LateItems.Admit(state, item).Refusal,
        { Edit: { } edit } => LateEdits.Objection(state, edit),
        { Terms: { } terms } => TermsChecks.Objection(state, terms),
        { Asks: { } leave } => AskLeave.Objection(state, suggestion.By, leave),
        _ => Changes.Objection(state, suggestion),
    };

    public static Relisting? Relisted(PublicState state, Suggestion suggestion) => suggestion switch
    {
        { Item: { } item } => LateItems.Relisted(state, item),
        { Edit: { } edit } => LateEdits.Relisted(state, edit),
        _ => null,
    };
}

internal sealed record Suggested(Suggestion Suggestion) : PublicEvent
{
    public override Rule When() => Rule.By(Suggestion.By).InAnyPhase
        .Unless(state => Suggestions.Objection(state, Suggestion))
        .If(state => state.Suggestion is null, RefusalCode.SuggestionWaiting)
        .If(state => state.Trading is null && Suggestion.Id == state.Version);

    public override PublicState Apply(PublicState state) =>
        state with { Suggestion = Suggestion, DraftTerms = Suggestion.Terms ?? state.DraftTerms };

    public override Phrase Tell(PublicState before)
    {
        var told = Suggestion switch
        {
            { Asks: Leave.Undo } => EventCode.UndoAsked,
            { Asks: Leave.Correction } => EventCode.CorrectionAsked,
            { Asks: Leave.Partial } => EventCode.PartialSuggested,
            { Item: not null } => EventCode.ItemSuggested,
            { Edit: not null } => EventCode.EditSuggested,
            { Terms: not null } => EventCode.TermsSuggested,
            _ => EventCode.ChangeSuggested,
        };
        return told.With(before.NameOf(Suggestion.By), Suggestion.Item?.Name ?? Suggestion.Edit?.Name);
    }
}

/// <summary>Declined by its own maker, it was withdrawn.</summary>
internal sealed record SuggestionAnswered(Party Party, bool Taken, bool Withdrawn) : PublicEvent
{
    /// <summary>True where a late item leaves the split as it is. In the first release, play began again.</summary>
    public bool? ByItself { get; init; }

    public override Rule When() => Rule.By(Party).InAnyPhase
        .If(state => state.Suggestion is not null, RefusalCode.StaleSuggestion)
        .If(state => !Taken || state.Suggestion!.By != Party, Refusal.Forbidden(RefusalCode.OwnSuggestion))
        .If(state => Withdrawn == (state.Suggestion!.By == Party))
        .Unless(state => Taken ? Suggestions.Objection(state, state.Suggestion!) : null)
        .If(state => ByItself is null || (Taken && state.Suggestion!.Item is not null && SplitKept.IsCalledFor(state)));

    public override IEnumerable<PublicEvent> Entails(PublicState before) => before.Suggestion! switch
    {
        _ when !Taken => [],
        { Item: { } item, By: var by } => LateItems.Adding(before, by, item, ByItself is true),
        { Edit: { } edit, By: var by } => LateEdits.Making(before, by, edit),
        { Terms: { } terms } => [new TermsAgreed(terms)],
        { Asks: Leave.Undo } => Undoing.Events(before),
        { Asks: Leave.Partial } => PartialAgreement.Events(before),
        { Asks: Leave.Correction, By: var by } => [new CorrectionAllowed(by)],
        var change => [Changes.Taking(before, change)],
    };

    public override PublicState Apply(PublicState state) => state.Suggestion switch
    {
        { Item: { } item, By: var maker } when !Withdrawn =>
            LateItems.Answered(state, maker, item, Taken).Telling(maker),
        { Edit: not null, By: var maker } when !Withdrawn => state.Telling(maker),
        _ => state,
    }
    with
    { Suggestion = null };

    public override Phrase Tell(PublicState before)
    {
        var told = before.Suggestion switch
        {
            _ when Withdrawn => EventCode.SuggestionWithdrawn,
            { Item: not null } => Taken ? EventCode.LateItemTaken : EventCode.LateItemRefused,
            { Edit: not null } => Taken ? EventCode.CorrectionTaken : EventCode.CorrectionRefused,
            _ => Taken ? EventCode.SuggestionTaken : EventCode.SuggestionDeclined,
        };
        return told.With(before.NameOf(Party), before.Suggestion?.Item?.Name ?? before.Suggestion?.Edit?.Name);
    }
}
