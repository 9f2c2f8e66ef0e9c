using NegotiationApp.Core.Items;
using NegotiationApp.Core.Lists;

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
    public static Result<Item> Admit(SessionState state, ItemDraft draft) =>
        Relisting.UnlessOpen(state)
        ?? (draft is { PartOf: not null, Value: not < 0 } ? Refusal.Invalid(Why.LatePart) : null)
        ?? ItemChecks.Admit([draft], state.Items).Then(items =>
            ItemChecks.CheckAmounts(items, state.Terms.Currency)
            ?? new Relisting(state, state.Items.Add(items)).Objection()
            ?? (Result<Item>)items[0]);

    public static Relisting Relisted(SessionState state, ItemDraft draft) =>
        new(state, state.Items.Add([Admit(state, draft).Value!]));

    public static IEnumerable<PublicEvent> Adding(SessionState state, Party by, ItemDraft draft, bool byItself) =>
        [new ItemsAdded(by, [Admit(state, draft).Value!]), .. Relisted(state, draft).Consequences(byItself)];
}
