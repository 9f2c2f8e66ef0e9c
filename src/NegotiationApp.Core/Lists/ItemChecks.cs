namespace NegotiationApp.Core.Lists;

/// <summary>Turns what people entered into items, or says what is wrong with it.</summary>
internal static class ItemChecks
{
    public static Result<ImmutableArray<Item>> Admit(IReadOnlyList<ItemDraft?> drafts, ItemList list)
    {
        var names = new DistinctNames(list.Select(item => item.Name));
        var items = ImmutableArray.CreateBuilder<Item>(drafts.Count);
        foreach (var draft in drafts)
        {
            var id = list.NextId + items.Count;
            if (Check(draft, $"item {items.Count + 1}") is { } refusal)
            {
                return refusal;
            }

            items.Add(new Item(id, names.Take(draft!.Name!.Trim()), draft.Value, Typed.OrNull(draft.Category)));
        }

        return items.MoveToImmutable();
    }

    private static Refusal? Check(ItemDraft? draft, string which) =>
        Typed.Required(draft?.Name, $"The name of {which}", Limits.ItemName)
        ?? Typed.Optional(draft!.Category, $"The room or category of {which}", Limits.Category)
        ?? draft.Value switch
        {
            < 0 => Refusal.Invalid($"“{draft.Name}” has a negative value. A debt cannot be divided as an item, because nobody would rather have it."),
            > Limits.Amount => Refusal.Invalid($"The value of “{draft.Name}” is too large."),
            _ => null,
        };
}
