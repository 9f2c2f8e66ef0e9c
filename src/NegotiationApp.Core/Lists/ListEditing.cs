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
            var added = move.Drafts is { Count: > 0 } drafts ? ItemChecks.Admit(drafts, list) : Refusal.Missing("drafts", Expected.ItemsToAdd);
            return Closed(state) ?? added.Refusal ?? decision.Accept(new ItemsAdded(by, added.Value));
        }

        if (move.Kind == MoveKind.SetFirstPass)
        {
            return Closed(state) ?? (move.Agree is { } on ? decision.Accept(new FirstPassSet(by, on)) : Refusal.Missing("agree", Expected.TrueOrFalse));
        }

        var found = Open(state, move.Item);
        if (found.Value is not { } item)
        {
            return found.Refusal;
        }

        if (state.Edits.GetValueOrDefault(item.Id)?.Version > move.Revision)
        {
            return Refusal.Conflict(Why.EditedMeanwhile, item.Name);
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
        var taken = decision.State.Photos.Count;
        return found.Refusal
            ?? (taken >= Limits.Photos ? Refusal.Conflict(Why.TooManyPhotos, Limits.Photos) : null)
            ?? decision.Accept(new ItemChanged(by, found.Value! with { Photo = photo }));
    }

    private static Refusal? Closed(SessionState state) =>
        state.Phase == Phase.List ? null : Refusal.Conflict(Why.ListConfirmed);

    private static Result<Item> Open(SessionState state, int? id) =>
        Closed(state) ?? (id is null ? Refusal.Missing("item", Expected.ItemId) : state.Items.Find(id) ?? (Result<Item>)Refusal.Conflict(Why.NoSuchItem));

    private static Refusal? Revise(Decision decision, Party? by, Item item, ItemDraft? draft)
    {
        var revised = draft is null ? Refusal.Missing("draft", Expected.RevisedItem) : ItemChecks.Revise(item, draft, decision.State.Items);
        return revised.Refused || revised.Value == item ? revised.Refusal : decision.Accept(new ItemChanged(by, revised.Value));
    }

    private static Refusal? Split(Decision decision, Party? by, Item item)
    {
        if (item.Quantity is < 2 or > MostUnits)
        {
            return Refusal.Conflict(Why.CannotSplit, MostUnits);
        }

        var name = item.Name[..Math.Min(item.Name.Length, Limits.ItemName - 12)];
        var list = decision.State.Items;
        var units = ItemChecks.Admit([.. Enumerable.Range(1, item.Quantity).Select(n => item.ToDraft() with { Name = $"{name} ({n} of {item.Quantity})", Quantity = 1 })], list);
        return units.Refusal
            ?? ItemChecks.CheckLots(list.Replace(item.Id, units.Value))
            ?? decision.Accept(new QuantitySplit(by, item.Id, [.. units.Value.Select(unit => unit with { Photo = item.Photo })]));
    }
}
