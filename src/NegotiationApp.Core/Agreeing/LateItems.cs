using NegotiationApp.Core.Items;
using NegotiationApp.Core.Lists;
using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Agreeing;

internal sealed record SuggestItem(ItemDraft Draft) : IMove
{
    public Refusal? Decide(Decision decision, Mover mover)
    {
        var item = LateItems.Admit(decision.State, Draft);
        return item.Refusal
            ?? Suggestions.Make(
                decision, new Suggestion(decision.State.Version, mover.Party) { Item = item.Value!.ToDraft() });
    }
}

/// <summary>An item remembered after the list was confirmed. It takes both parties' consent.</summary>
internal static class LateItems
{
    public static bool CanSuggest(Phase phase) =>
        phase is not (Phase.List or Phase.FirstPass or Phase.Picks or Phase.Signed or Phase.Ended);

    public static Result<Item> Admit(SessionState state, ItemDraft draft) => draft switch
    {
        _ when !CanSuggest(state.Phase) =>
            Refusal.Conflict(state.Phase == Phase.List ? Why.ListStillOpen : Why.NoLateItemNow),
        { PartOf: not null } => Refusal.Invalid(Why.LatePart),
        { Place: null or Place.Divide, Money: not true } when state.InPlay.Count >= Limits.Pile =>
            Refusal.Conflict(Why.PileFull, Limits.Pile),
        _ => ItemChecks.Admit([draft], state.Items)
            .Then(items => ItemChecks.CheckAmounts(items, state.Terms.Currency) ?? (Result<Item>)items[0]),
    };

    /// <summary>
    /// After a split, a new thing is a new part. Before one, it makes another pile, on which play starts again. A line
    /// that stays out of the pile changes only the agreement.
    /// </summary>
    public static IEnumerable<PublicEvent> Adding(SessionState state, Party by, ItemDraft draft, bool byItself)
    {
        var item = Admit(state, draft).Value!;
        yield return new ItemsAdded(by, [item]);
        if (item is { Place: Place.Divide, Money: false } && byItself)
        {
            yield return new SplitKept();
            yield return PileSet.On(state, Bundle.Of(item.Id));
        }
        else if (item is { Place: Place.Divide, Money: false })
        {
            yield return PileSet.On(state, state.Play.Pile.With(item.Id));
        }
        else if (state is { Phase: Phase.Settled, Outcome: { } outcome })
        {
            yield return Outcomes.Restated(state with { Items = state.Items.Add([item]) }, outcome);
        }
    }
}
