using NegotiationApp.Core.Items;

namespace NegotiationApp.Core.Lists;

/// <summary>A change to the list, which both parties and the mediator can make until it is confirmed.</summary>
internal interface IListEdit : IMove
{
    static Standing IMove.Standing => Standing.Editing;
}

/// <summary>
/// An item, as someone saw it at a version. Without the version, a change made meanwhile is overwritten.
/// </summary>
internal sealed record SeenItem(int Id, int? Version)
{
    public Refusal? Edit(Decision decision, Func<Item, Refusal?> edit) => decision.State.Items.Find(Id) switch
    {
        _ when decision.State.Phase != Phase.List => Refusal.Conflict(RefusalCode.ListConfirmed),
        null => Refusal.Conflict(RefusalCode.NoSuchItem),
        var item when decision.State.Edits.GetValueOrDefault(Id)?.Version > Version =>
            Refusal.Conflict(RefusalCode.EditedMeanwhile, item.Name),
        var item => edit(item),
    };
}

internal sealed record AddItems(IReadOnlyList<ItemDraft?> Drafts) : IListEdit
{
    public Refusal? Decide(Decision decision, Mover mover)
    {
        var added = ItemChecks.Admit(Drafts, decision.State.Items);
        return added.Refusal ?? decision.Accept(new ItemsAdded(mover.By, added.Value));
    }
}

internal sealed record EditItem(SeenItem Item, ItemDraft Draft) : IListEdit
{
    public Refusal? Decide(Decision decision, Mover mover) => Item.Edit(decision, item =>
    {
        var revised = ItemChecks.Revise(item, Draft.Revising(item), decision.State.Items);
        return revised.Refused || revised.Value == item
            ? revised.Refusal
            : decision.Accept(new ItemChanged(mover.By, revised.Value));
    });
}

internal sealed record RemoveItem(SeenItem Item) : IListEdit
{
    public Refusal? Decide(Decision decision, Mover mover) =>
        Item.Edit(decision, item => decision.Accept(new ItemRemoved(mover.By, item.Id)));
}

internal sealed record RemovePhoto(SeenItem Item) : IListEdit
{
    public Refusal? Decide(Decision decision, Mover mover) =>
        Item.Edit(decision, item => decision.Accept(new ItemChanged(mover.By, item with { Photo = null })));
}

internal sealed record SetFirstPass(bool On) : IListEdit
{
    public Refusal? Decide(Decision decision, Mover mover) => decision.Accept(new FirstPassSet(mover.By, On));
}
