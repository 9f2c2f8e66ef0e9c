using NegotiationApp.Core.Items;
using NegotiationApp.Core.Lists;

namespace NegotiationApp.Core.Agreeing;

internal sealed record SuggestEdit(int Item, ItemDraft Draft) : IMove
{
    public Refusal? Decide(Decision decision, Mover mover)
    {
        var draft = decision.State.Items.Find(Item) is { } line ? Draft.Revising(line) : Draft;
        var revised = LateEdits.Revise(decision.State, Item, draft);
        return revised.Refusal
            ?? Suggestions.Make(decision, new Suggestion(decision.State.Version, mover.Party) { Edit = revised.Value });
    }
}

/// <summary>A line corrected after the list was confirmed. It takes both parties' consent.</summary>
internal static class LateEdits
{
    public static Result<Item> Revise(PublicState state, int id, ItemDraft draft) =>
        Relisting.UnlessOpen(state)
        ?? (state.Items.Find(id) is { } item
            ? ItemChecks.Revise(item, draft, state.Items)
            : Refusal.Conflict(RefusalCode.NoSuchItem));

    public static Refusal? Objection(PublicState state, Item edit) => Revise(state, edit.Id, edit.ToDraft()) switch
    {
        { Refusal: { } refusal } => refusal,
        { Value: var revised } when revised != edit || state.UnderEarlierRules =>
            Refusal.Invalid(RefusalCode.AgainstTheRules),
        _ when edit == state.Items[edit.Id] => Refusal.Invalid(RefusalCode.LineUnchanged, edit.Name),
        _ => ItemChecks.CheckAmounts([edit], state.Terms.Currency)
            ?? ItemChecks.CheckLoans([Line.Of(edit)])
            ?? Relisted(state, edit).Objection(),
    };

    public static Relisting Relisted(PublicState state, Item edit) => new(state, state.Items.Change(edit));

    public static IEnumerable<PublicEvent> Making(PublicState state, Party by, Item edit) =>
        [new ItemChanged(by, edit), .. Relisted(state, edit).Consequences(keepsSplit: state.Phase == Phase.Settled)];
}
