using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Agreeing;

/// <summary>
/// The other party takes or declines a suggestion. Its maker can only decline it, which withdraws it.
/// </summary>
internal sealed record AnswerSuggestion(int Suggestion, bool Agrees) : IMove
{
    public Refusal? Decide(Decision decision, Mover mover) =>
        decision.State.Suggestion is { } open && open.Id == Suggestion
            ? decision.Accept(new SuggestionAnswered(mover.Party, Agrees, Withdrawn: open.By == mover.Party))
            : Refusal.Conflict(Why.StaleSuggestion);
}

internal static class Suggestions
{
    /// <summary>A suggestion ends any search for trades, so that only one change is weighed at a time.</summary>
    public static Refusal? Make(Decision decision, Suggestion suggestion) =>
        (decision.State.Trading is null ? null : decision.Accept(new TradingEnded(suggestion.By)))
        ?? decision.Accept(new Suggested(suggestion));
}

internal sealed record Suggested(Suggestion Suggestion) : PublicEvent
{
    public override Rule When() => Rule.By(Suggestion.By).InAnyPhase
        .Unless(state =>
            Suggestion.Item is { } item ? LateItems.Admit(state, item).Refusal : Changes.Objection(state, Suggestion))
        .If(state => state.Suggestion is null, Why.SuggestionWaiting)
        .If(state => state.Trading is null && Suggestion.Id == state.Version)
        .If(_ => Suggestion is { Item: null } or { Bundles: null, Payment: null });

    public override SessionState Apply(SessionState state) => state with { Suggestion = Suggestion };

    public override Phrase Tell(SessionState before)
    {
        var told = Suggestion.Item is null ? Told.ChangeSuggested : Told.ItemSuggested;
        return told.With(before.NameOf(Suggestion.By), Suggestion.Item?.Name);
    }
}

/// <summary>Declined by its own maker, it was withdrawn.</summary>
internal sealed record SuggestionAnswered(Party Party, bool Taken, bool Withdrawn) : PublicEvent
{
    public override Rule When() => Rule.By(Party).InAnyPhase
        .If(state => state.Suggestion is not null, Why.StaleSuggestion)
        .If(state => !Taken || state.Suggestion!.By != Party, Refusal.Forbidden(Why.OwnSuggestion))
        .If(state => Withdrawn == (state.Suggestion!.By == Party))
        .Unless(state => Taken && state.Suggestion!.Item is { } item ? LateItems.Admit(state, item).Refusal : null);

    public override IEnumerable<PublicEvent> Entails(SessionState before) => before.Suggestion! switch
    {
        _ when !Taken => [],
        { Item: { } item, By: var by } => LateItems.Adding(before, by, item),
        var change =>
            [new OutcomeReached(
                new Outcome(OutcomeKind.Adjusted) { Bundles = change.Bundles, Payment = change.Payment })],
    };

    public override SessionState Apply(SessionState state) => state with { Suggestion = null };

    public override Phrase Tell(SessionState before)
    {
        var told = Taken ? Told.SuggestionTaken : Withdrawn ? Told.SuggestionWithdrawn : Told.SuggestionDeclined;
        return told.With(before.NameOf(Party));
    }
}
