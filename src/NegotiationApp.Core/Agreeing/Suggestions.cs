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

        var isDuringToss = Agrees
            && state.Phase == Phase.CoinToss
            && open.Parsed() is IListSuggestion change
            && change.Objection(state) is null
            && change.Relisted(state).UpsetsPlay;
        return isDuringToss
            ? Refusal.Conflict(RefusalCode.NotDuringToss)
            : decision.Accept(new SuggestionAnswered(mover.Party, Agrees, Withdrawn: open.By == mover.Party));
    }
}

internal static class Suggestions
{
    /// <summary>A suggestion ends any search for trades, so that only one change is weighed at a time.</summary>
    public static Refusal? Make(Decision decision, Suggestion suggestion) =>
        (decision.State.Trading is null ? null : decision.Accept(new TradingEnded(suggestion.By)))
        ?? decision.Accept(new Suggested(suggestion));

    public static ISuggestion Parsed(this Suggestion suggestion) => suggestion switch
    {
        { Item: { } item } => new LateItem(suggestion.By, item),
        { Edit: { } edit } => new LateEdit(suggestion.By, edit),
        { Terms: { } terms } => new NewTerms(terms),
        { Option: { } option } => new OptionSuggestion(option),
        { Asks: Permission.Undo } => new UndoRequest(),
        { Asks: Permission.Partial } => new PartialAgreement(),
        { Asks: not null } => new CorrectionRequest(suggestion.By),
        _ => new SplitChange(suggestion.Bundles, suggestion.Payment, suggestion.Money),
    };
}
