namespace NegotiationApp.Core.Lists;

internal sealed record ListConfirmed(Party Party) : SessionEvent
{
    public override SessionState Apply(SessionState state) => state.With(Party, own => own with { Confirmed = true, ConfirmedAt = state.Version });
}

/// <summary>A change to the list. Before play, both must then confirm again, under new prompts so that a late tap confirms nothing unseen.</summary>
internal abstract record ListEdited(Party? By) : SessionEvent
{
    protected SessionState Edited(SessionState state, ItemList list, IEnumerable<Item> touched) =>
        (state.Phase == Phase.List ? state.WithBoth(own => own with { Confirmed = false, Prompt = null }) : state) with
        {
            Items = list,
            Edits = state.Edits.SetItems(touched.Select(item => KeyValuePair.Create(item.Id, new ItemEdit(By, state.Version)))),
        };
}

internal sealed record ItemsAdded(Party? By, IReadOnlyList<Item> Items) : ListEdited(By)
{
    public override SessionState Apply(SessionState state) => Edited(state, state.Items.Add(Items), Items);
}

internal sealed record ItemChanged(Party? By, Item Item) : ListEdited(By)
{
    public override SessionState Apply(SessionState state) => Edited(state, state.Items.Change(Item), [Item]);
}

internal sealed record ItemRemoved(Party? By, int Item) : ListEdited(By)
{
    public override SessionState Apply(SessionState state) => Edited(state, state.Items.Replace(Item, []), []);
}

/// <summary>A quantity becomes single items, which may go to different sides.</summary>
internal sealed record QuantitySplit(Party? By, int Item, IReadOnlyList<Item> Units) : ListEdited(By)
{
    public override SessionState Apply(SessionState state) => Edited(state, state.Items.Replace(Item, Units), Units);
}

internal sealed record FirstPassSet(Party? By, bool On) : ListEdited(By)
{
    public override SessionState Apply(SessionState state) => Edited(state, state.Items, []) with { FirstPass = On };
}
