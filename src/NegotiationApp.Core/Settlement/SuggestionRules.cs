namespace NegotiationApp.Core.Settlement;

/// <summary>Changes of the parties' own making.</summary>
internal static class SuggestionRules
{
    public static Refusal? SuggestChange(Decision decision, Party party, Move move)
    {
        var state = decision.State;
        if (state is not { Phase: Phase.Settled, Outcome: { } outcome })
        {
            return Refusal.Conflict(Why.NoSplitToChange);
        }

        if (move.Bundle is null || outcome.Divided().Subset(move.Bundle) is not { } side)
        {
            return Refusal.Missing("bundle", Expected.OwnSide);
        }

        if (move.Payment is { } paid && (Enum.IsDefined(paid.From) ? new Currency(state.Terms.Currency).Check(paid.Amount, Term.Payment) : Refusal.Invalid(Why.BadPayer)) is { } refusal)
        {
            return refusal;
        }

        static Payment? Real(Payment? payment) => payment is { Amount: > 0 } ? payment : null;
        var change = new Suggestion(state.Version, party) { Bundles = ByParty.Split(outcome.Divided(), party, side), Payment = Real(move.Payment ?? outcome.Payment) };
        return change.Bundles == outcome.Bundles && change.Payment == Real(outcome.Payment) ? Refusal.Invalid(Why.NothingWouldChange) : Suggest(decision, change);
    }

    public static Refusal? Suggest(Decision decision, Suggestion suggestion)
    {
        if (decision.State.Suggestion is not null)
        {
            return Refusal.Conflict(Why.SuggestionWaiting);
        }

        if (decision.State.Trading is not null)
        {
            decision.Emit(new TradingEnded(suggestion.By));
        }

        return decision.Accept(new Suggested(suggestion));
    }

    public static Refusal? Answer(Decision decision, Party party, Move move)
    {
        if (move is not { Suggestion: { } id, Agree: { } agree })
        {
            return Refusal.Invalid(Why.IncompleteAnswer);
        }

        if (decision.State.Suggestion is not { } suggestion || suggestion.Id != id)
        {
            return Refusal.Conflict(Why.StaleSuggestion);
        }

        if (agree && suggestion.By == party)
        {
            return Refusal.Forbidden(Why.OwnSuggestion);
        }

        decision.Emit(new SuggestionAnswered(party, agree, Withdrawn: suggestion.By == party));
        return (agree, suggestion.Item) switch
        {
            (false, _) => null,
            (_, { } item) => LateItems.Add(decision, suggestion.By, item),
            _ => decision.Accept(new OutcomeReached(new Outcome(OutcomeKind.Adjusted) { Bundles = suggestion.Bundles, Payment = suggestion.Payment })),
        };
    }

    /// <summary>An adjusted split is envy-free again once both say that their side is enough. Until then, what each says is private.</summary>
    public static Refusal? ConfirmEnough(Decision decision, Party party, Move move)
    {
        var state = decision.State;
        if (state is not { Phase: Phase.Settled, Outcome: { Kind: OutcomeKind.Adjusted, Bundles: { } sides } outcome })
        {
            return Refusal.Conflict(Why.NotAdjusted);
        }

        if (move.Enough is not { } enough)
        {
            return Refusal.Missing("enough", Expected.SideEnough);
        }

        // Earlier answers were about items alone, and say nothing once money changes hands.
        var answer = new Answer(move.PromptId!, sides[party], sides[party.Other()], Verdict.Enough);
        if ((Signing.Stale(state, move) ?? (enough && outcome.Payment is null ? AnswerRules.Contradiction(state, party, answer) : null)) is { } refusal)
        {
            return refusal;
        }

        decision.Emit(new EnoughConfirmed(party, enough));
        if (enough && state[party.Other()].ConfirmedEnough is true)
        {
            decision.Emit(new OutcomeReached(outcome with { Kind = outcome.Payment is null ? OutcomeKind.EnvyFree : OutcomeKind.EnvyFreeWithPayment, Basis = Basis.WholeSplit }));
        }

        return null;
    }
}
