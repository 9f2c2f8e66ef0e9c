using NegotiationApp.Core.Items;
using NegotiationApp.Core.Lists;

namespace NegotiationApp.Core.Agreeing;

internal sealed record SuggestItem(ItemDraft Draft) : IMove
{
    public Refusal? Decide(Decision decision, Mover mover)
    {
        // There must be room to note a refusal. Each party has their own, so neither can use up the other's.
        if (decision.State.Disputes.Count(each => each.Item is null && each.By == mover.Party) >= Limits.Disputes)
        {
            return Refusal.Conflict(RefusalCode.TooManyRefused, Limits.Disputes);
        }

        var item = new LateItem(mover.Party, Draft).Admit(decision.State);
        return item.Refusal ?? Suggestions.Make(
            decision, new Suggestion(decision.State.Version, mover.Party) { Item = item.Value!.ToDraft() });
    }
}

/// <summary>An item remembered after the list was confirmed.</summary>
internal sealed record LateItem(Party By, ItemDraft Draft) : IListSuggestion
{
    private string Name => Draft.Name ?? "";

    public Result<Item> Admit(PublicState state) =>
        Relisting.UnlessOpen(state)
        ?? (Draft is { PartOf: not null, Value: not < 0, Loan: not true }
            ? Refusal.Invalid(RefusalCode.LatePart)
            : null)
        ?? ItemChecks.Admit([Draft], state.Items).Then(items =>
            ItemChecks.CheckAmounts(items, state.Setup.Currency)
            ?? ItemChecks.CheckLoans(items.Select(Line.Of))
            ?? (Result<Item>)items[0]);

    public Refusal? Objection(PublicState state) => Admit(state).Refusal ?? Relisted(state).Objection();

    public Relisting Relisted(PublicState state) => new(state, state.Items.Add([Admit(state).Value!]));

    public IEnumerable<PublicEvent> Taking(PublicState state) =>
        [new ItemsAdded(By, [Admit(state).Value!]), .. Relisted(state).Consequences()];

    public Phrase Made(object by) => EventCode.ItemSuggested.With(by, Name);

    public Phrase Answered(object by, bool taken) =>
        (taken ? EventCode.LateItemTaken : EventCode.LateItemRefused).With(by, Name);

    /// <summary>One that is refused stays in sight as a dispute, until it is taken after all.</summary>
    public PublicState AfterAnswer(PublicState state, bool taken)
    {
        var refused = Refused(state);
        var disputes = taken ? state.Disputes.RemoveAll(HasItsName)
            : state.Disputes.Exists(earlier => HasItsName(earlier) && earlier.SuggestedAt == refused.SuggestedAt)
                ? state.Disputes
                : state.Disputes.Add(refused);
        return state.Telling(By) with { Disputes = disputes };
    }

    public bool HasItsName(Dispute dispute) =>
        dispute.Item is null && dispute.Name.Equals(Name, StringComparison.OrdinalIgnoreCase);

    private Dispute Refused(PublicState state) => new(null, Name, By, new() { Exists = true }, new() { Exists = false })
    {
        Reply = new() { Exists = false },
        SuggestedAt = Draft.Value * (Draft.Quantity ?? 1),
        Suggested = Draft,
        AfterSigning = state.Parties.Any(party => party.Signature is not null) ? state.Revision : null,
    };
}
