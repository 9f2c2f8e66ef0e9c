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
    public static Result<Item> Admit(PublicState state, ItemDraft draft) =>
        Relisting.UnlessOpen(state)
        ?? (draft is { PartOf: not null, Value: not < 0, Loan: not true } ? Refusal.Invalid(RefusalCode.LatePart) : null)
        ?? ItemChecks.Admit([draft], state.Items).Then(items =>
            ItemChecks.CheckAmounts(items, state.Terms.Currency)
            ?? ItemChecks.CheckLoans(items.Select(Line.Of))
            ?? new Relisting(state, state.Items.Add(items)).Objection()
            ?? (Result<Item>)items[0]);

    public static Relisting Relisted(PublicState state, ItemDraft draft) =>
        new(state, state.Items.Add([Admit(state, draft).Value!]));

    public static IEnumerable<PublicEvent> Adding(PublicState state, Party by, ItemDraft draft, bool byItself) =>
        [new ItemsAdded(by, [Admit(state, draft).Value!]), .. Relisted(state, draft).Consequences(byItself)];

    /// <summary>One that is refused stays in sight as a dispute, until it is taken after all.</summary>
    public static PublicState Answered(PublicState state, Party by, ItemDraft draft, bool taken)
    {
        var name = draft.Name ?? "";
        var others = state.Disputes.RemoveAll(dispute =>
            dispute.Item is null && dispute.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        var refused = new Dispute(null, name, by, new() { Exists = true }, new() { Exists = false })
        {
            Reply = new() { Exists = false },
            SuggestedAt = draft.Value * (draft.Quantity ?? 1),
            AfterSigning = state.Parties.Any(party => party.Signature is not null) ? state.Revision : null,
        };
        return taken ? state with { Disputes = others }
            : state.UnderEarlierRules || others.Count < state.Disputes.Count || others.Count >= Limits.Disputes ? state
            : state with { Disputes = others.Add(refused) };
    }
}
