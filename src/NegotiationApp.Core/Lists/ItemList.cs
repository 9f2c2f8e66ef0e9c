using System.Collections;

namespace NegotiationApp.Core.Lists;

/// <summary>The items of a session, in the order given.</summary>
internal sealed class ItemList : IReadOnlyCollection<Item>
{
    public static readonly ItemList Empty = new([]);

    private readonly ImmutableArray<Item> items;
    private readonly Dictionary<int, Item> byId;

    public ItemList(IEnumerable<Item> items)
    {
        this.items = [.. items];
        byId = this.items.ToDictionary(item => item.Id);
        ToDivide = Bundle.Of(byId.Keys);
    }

    public int Count => items.Length;

    public Bundle ToDivide { get; }

    public Item this[int id] => byId[id];

    public decimal? ValueOf(int id) => byId[id].Value;

    public IEnumerator<Item> GetEnumerator() => items.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
