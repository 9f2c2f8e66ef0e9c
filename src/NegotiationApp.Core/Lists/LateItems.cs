namespace NegotiationApp.Core.Lists;

/// <summary>An item remembered after the list was confirmed. It takes both parties' consent.</summary>
internal static class LateItems
{
    public static bool CanSuggest(Phase phase) => phase is not (Phase.List or Phase.FirstPass or Phase.Picks or Phase.Signed or Phase.Ended);

    public static Refusal? Suggest(Decision decision, Party party, Move move)
    {
        var item = move.Draft is { } draft ? Admit(decision.State, draft) : Refusal.Missing("draft", Expected.ItemToAdd);
        return item.Refusal ?? SuggestionRules.Suggest(decision, new Suggestion(decision.State.Version, party) { Item = item.Value!.ToDraft() });
    }

    /// <summary>A new item in the pile makes it another pile, on which play starts again. One outside it changes only the agreement.</summary>
    public static Refusal? Add(Decision decision, Party by, ItemDraft draft)
    {
        var state = decision.State;
        var admitted = Admit(state, draft);
        if (admitted.Value is not { } item)
        {
            return admitted.Refusal;
        }

        decision.Emit(new ItemsAdded(by, [item]));
        if (item.Place == Place.Divide)
        {
            Piles.Start(decision, state.Play.Pile.With(item.Id));
        }
        else if (state is { Phase: Phase.Settled, Outcome: { } outcome })
        {
            decision.Emit(new OutcomeReached(outcome));
        }

        return null;
    }

    public static Result<Item> Admit(SessionState state, ItemDraft draft) => draft switch
    {
        _ when !CanSuggest(state.Phase) => Refusal.Conflict(state.Phase == Phase.List ? Why.ListStillOpen : Why.NoLateItemNow),
        { PartOf: not null } => Refusal.Invalid(Why.LatePart),
        { Place: null or Place.Divide } when state.InPlay.Count >= Limits.Pile => Refusal.Conflict(Why.PileFull, Limits.Pile),
        _ => ItemChecks.Admit([draft], state.Items).Map(items => items[0]),
    };

    /// <summary>A new item in the pile makes it another pile, on which play starts again. One outside it changes only the agreement.</summary>
    public static IEnumerable<PublicEvent> Adding(SessionState state, Party by, ItemDraft draft)
    {
        var item = Admit(state, draft).Value!;
        yield return new ItemsAdded(by, [item]);
        if (item.Place == Place.Divide)
        {
            yield return PileSet.On(state, state.Play.Pile.With(item.Id));
        }
        else if (state is { Phase: Phase.Settled, Outcome: { } outcome })
        {
            yield return new OutcomeReached(outcome);
        }
    }
}
