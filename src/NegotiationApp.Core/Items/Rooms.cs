namespace NegotiationApp.Core.Items;

/// <summary>"garage" and "Garage" are one room, spelt as it was first.</summary>
internal sealed class Rooms(IEnumerable<Item> listed)
{
    private readonly HashSet<string> known = new(listed.Select(item => item.Category).OfType<string>(), StringComparer.OrdinalIgnoreCase);

    public Item Into(Item item) =>
        item.Category is { } room && !known.Add(room) && known.TryGetValue(room, out var first) ? item with { Category = first } : item;
}
