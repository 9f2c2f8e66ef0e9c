using NegotiationApp.Core.Items;
using NegotiationApp.Core.Lists;

namespace NegotiationApp.Core.Agreeing;

internal sealed record SuggestEdit(int Item, ItemDraft Draft) : IMove
{
    public Refusal? Decide(Decision decision, Mover mover)
    {
        var draft = decision.State.Items.Find(Item) is { } line ? Draft.Revising(line) : Draft;
        var revised = LateEdit.Revise(decision.State, Item, draft);
        return revised.Refusal
            ?? Suggestions.Make(decision, new Suggestion(decision.State.Version, mover.Party) { Edit = revised.Value });
    }
}

/// <summary>A line corrected after the list was confirmed.</summary>
internal sealed record LateEdit(Party By, Item Edit) : IListSuggestion
{
    public static Result<Item> Revise(PublicState state, int id, ItemDraft draft) =>
        Relisting.UnlessOpen(state)
        ?? (state.Items.Find(id) is { } item
            ? ItemChecks.Revise(item, draft, state.Items)
            : Refusal.Conflict(RefusalCode.NoSuchItem));

    public Refusal? Objection(PublicState state) => Unsound(state) ?? Relisted(state).Objection();

    /// <summary>What is wrong with the line itself.</summary>
    public Refusal? Unsound(PublicState state) => Revise(state, Edit.Id, Edit.ToDraft()) switch
    {
        { Refusal: { } refusal } => refusal,
        { Value: var revised } when revised != Edit => Refusal.Invalid(RefusalCode.AgainstTheRules),
        _ when Edit == state.Items[Edit.Id] => Refusal.Invalid(RefusalCode.LineUnchanged, Edit.Name),
        _ => ItemChecks.CheckAmounts([Edit], state.Setup.Currency) ?? ItemChecks.CheckLoans([Line.Of(Edit)]),
    };

    public Relisting Relisted(PublicState state) => new(state, state.Items.Change(Edit));

    public IEnumerable<PublicEvent> Taking(PublicState state) =>
        [new ItemChanged(By, Edit), .. Relisted(state).Consequences()];

    public Phrase Made(object by) => EventCode.EditSuggested.With(by, Edit.Name);

    public Phrase Answered(object by, bool taken) =>
        (taken ? EventCode.CorrectionTaken : EventCode.CorrectionRefused).With(by, Edit.Name);

    public PublicState AfterAnswer(PublicState state, bool taken) => state.Telling(By);
}
