using System.Collections;

namespace NegotiationApp.Core.Lists;

/// <summary>The items of a session, in the order given.</summary>
internal sealed class ItemList : IReadOnlyCollection<Item>
{
    public static readonly ItemList Empty = new([]);

    private readonly ImmutableArray<Item> items;

    // Items that have left the list stay here: answers may still name them, and their ids are never used again.
    private readonly Dictionary<int, Item> byId;

    public ItemList(IEnumerable<Item> items, ItemList? earlier = null)
    {
        this.items = [.. items];
        byId = new(earlier?.byId ?? []);
        foreach (var item in this.items)
        {
            byId[item.Id] = item;
        }

        ToDivide = Bundle.Of(this.items.Select(item => item.Id));
    }

    public int NextId => byId.Keys.DefaultIfEmpty().Max() + 1;

    public int Count => items.Length;

    public Bundle ToDivide { get; }

    public Item this[int id] => byId[id];

    public decimal? ValueOf(int id) => byId[id].Value;

    public ItemList Replace(int id, IEnumerable<Item> others) => new(items.SelectMany(item => item.Id == id ? others : [item]), this);

    public IEnumerator<Item> GetEnumerator() => items.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
