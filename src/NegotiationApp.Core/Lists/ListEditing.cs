namespace NegotiationApp.Core.Lists;

/// <summary>Changes to the list, which both parties and the mediator can make until it is confirmed.</summary>
internal static class ListEditing
{
    private const int MostUnits = 50;

    public static Refusal? Edit(Decision decision, Party? by, Move move)
    {
        var (state, list) = (decision.State, decision.State.Items);
        if (move.Kind == MoveKind.AddItems)
        {
            var added = move.Drafts is { Count: > 0 } drafts ? ItemChecks.Admit(drafts, list) : Refusal.Missing("drafts", "the items to add");
            return Closed(state) ?? added.Refusal ?? decision.Accept(new ItemsAdded(by, added.Value));
        }

        if (move.Kind == MoveKind.SetFirstPass)
        {
            return Closed(state) ?? (move.Agree is { } on ? decision.Accept(new FirstPassSet(by, on)) : Refusal.Missing("agree", "true or false"));
        }

        var found = Open(state, move.Item);
        if (found.Value is not { } item)
        {
            return found.Refusal;
        }

        if (state.Edits.GetValueOrDefault(item.Id)?.Version > move.Revision)
        {
            return Refusal.Conflict($"Someone changed “{item.Name}” while you were editing it. Look at it again; saving once more replaces their change.");
        }

        return move.Kind switch
        {
            MoveKind.RemoveItem => ItemChecks.CheckLots(list.Replace(item.Id, [])) ?? decision.Accept(new ItemRemoved(by, item.Id)),
            MoveKind.SplitQuantity => Split(decision, by, item),
            MoveKind.RemovePhoto => decision.Accept(new ItemChanged(by, item with { Photo = null })),
            _ => Revise(decision, by, item, move.Draft),
        };
    }

    public static Refusal? AttachPhoto(Decision decision, Party? by, int id, string photo)
    {
        var found = Open(decision.State, id);
        var taken = decision.State.Timeline.Select(happening => (happening.Event as ItemChanged)?.Item.Photo).OfType<string>().Distinct().Count();
        return found.Refusal
            ?? (taken >= Limits.Photos ? Refusal.Conflict($"A session holds up to {Limits.Photos} photos.") : null)
            ?? decision.Accept(new ItemChanged(by, found.Value! with { Photo = photo }));
    }

    private static Refusal? Closed(SessionState state) =>
        state.Phase == Phase.List ? null : Refusal.Conflict("The list has been confirmed. A party can still suggest an item that was forgotten.");

    private static Result<Item> Open(SessionState state, int? id) =>
        Closed(state) ?? (id is null ? Refusal.Missing("item", "an item's id") : state.Items.Find(id) ?? (Result<Item>)Refusal.Conflict("That item is not on the list. Someone may just have removed it."));

    private static Refusal? Revise(Decision decision, Party? by, Item item, ItemDraft? draft)
    {
        var revised = draft is null ? Refusal.Missing("draft", "the item as it should be") : ItemChecks.Revise(item, draft, decision.State.Items);
        return revised.Refused || revised.Value == item ? revised.Refusal : decision.Accept(new ItemChanged(by, revised.Value));
    }

    private static Refusal? Split(Decision decision, Party? by, Item item)
    {
        if (item.Quantity is < 2 or > MostUnits)
        {
            return Refusal.Conflict($"Only a quantity from 2 to {MostUnits} can be split into single items. For more, list it as a few batches.");
        }

        var name = item.Name[..Math.Min(item.Name.Length, Limits.ItemName - 12)];
        var list = decision.State.Items;
        var units = ItemChecks.Admit([.. Enumerable.Range(1, item.Quantity).Select(n => item.ToDraft() with { Name = $"{name} ({n} of {item.Quantity})", Quantity = 1 })], list);
        return units.Refusal
            ?? ItemChecks.CheckLots(list.Replace(item.Id, units.Value))
            ?? decision.Accept(new QuantitySplit(by, item.Id, [.. units.Value.Select(unit => unit with { Photo = item.Photo })]));
    }
}
