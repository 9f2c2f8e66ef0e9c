using System.Collections;

namespace NegotiationApp.Ledger.Lists;

/// <summary>The items of a session, in the order given.</summary>
internal sealed class ItemList : IReadOnlyCollection<Item>
{
    public static readonly ItemList Empty = new([], ImmutableDictionary<int, Line>.Empty, 1);

    private readonly ImmutableList<Item> items;

    // Items that have left the list stay here: answers may still name them.
    private readonly ImmutableDictionary<int, Line> byId;

    // Worked out when first needed, since the timeline keeps every version of a list that may be long.
    private ILookup<int?, Item>? byLot;
    private Bundle? toDivide;
    private Bundle? reserved;
    private ByParty<Bundle>? awarded;
    private ByParty<Bundle>? credits;
    private Bundle? underwater;
    private ImmutableList<Item>? sharedMoney;
    private Dictionary<int, int>? kinds;

    private ItemList(ImmutableList<Item> items, ImmutableDictionary<int, Line> byId, int nextId) =>
        (this.items, this.byId, NextId) = (items, byId, nextId);

    /// <summary>An id is never used twice.</summary>
    public int NextId { get; }

    public int Count => items.Count;

    public IEnumerable<Line> Lines => items.Select(item => byId[item.Id]);

    public Bundle ToDivide =>
        toDivide ??= Ids(item => item is { Place: Place.Divide, AwardedTo: null } && LineOf(item.Id).CanHeadALot);

    /// <summary>The things on whose holder both already agree.</summary>
    public ByParty<Bundle> Awarded => awarded ??= ByParty.Each(party => Ids(item => item.AwardedTo == party));

    public ByParty<Bundle> Credits => credits ??= ByParty.Each(party => Ids(item => item.CreditTo == party));

    /// <summary>The things that stay with both: by an arrangement of their own, or until they have taken turns.</summary>
    public Bundle ForBoth => In(Place.KeptForBoth) | In(Place.InTurns);

    public Bundle Reserved => reserved ??= Ids(item => item.Reserve is true);

    /// <summary>The lines on which more is owed than they are worth.</summary>
    public Bundle Underwater => underwater ??= Ids(item => ShortfallOf(item.Id) > 0);

    /// <summary>The accounts and debts that both share.</summary>
    public IEnumerable<Item> SharedMoney =>
        sharedMoney ??= items.FindAll(item => item is { Money: true, Place: Place.Divide });

    public bool HasAlikeThings => Kinds.Count > 0;

    public bool HasMoneyOrLoans => Lines.Any(line => line is Loan or { Item.Money: true });

    private ILookup<int?, Item> ByLot =>
        byLot ??= items.Where(item => item.PartOf is not null).ToLookup(item => item.PartOf);

    private Dictionary<int, int> Kinds => kinds ??= items
        .Where(item => item.PieceOf is not null && !ByLot.Contains(item.Id))
        .GroupBy(piece => piece with { Id = 0, Name = "" })
        .SelectMany(alike => alike.Select(piece => (piece.Id, alike.First().Id)))
        .ToDictionary();

    public Item this[int id] => byId[id].Item;

    public Line LineOf(int id) => byId[id];

    /// <summary>The same number for pieces of a count that differ in nothing. For any other line, its own id.</summary>
    public int KindOf(int id) => Kinds.GetValueOrDefault(id, id);

    /// <summary>The item, if it is on the list now.</summary>
    public Item? Find(int? id) => items.Find(item => item.Id == id);

    /// <summary>An item and all that go with it.</summary>
    public IEnumerable<Item> Lot(int id) => ByLot[id].Prepend(this[id]);

    /// <summary>
    /// The value of an item's whole lot, net of debts. A debt on something of unknown value leaves it unknown.
    /// </summary>
    public decimal? ValueOf(int id)
    {
        if (!ByLot.Contains(id))
        {
            return this[id].Total;
        }

        var values = Lot(id).Select(item => item.Total).OfType<decimal>().ToList();
        return values.Count == 0 || (this[id].Value is null && values.Sum() < 0) ? null : values.Sum();
    }

    /// <summary>
    /// What a thing counts for in a question. A shortfall is shared by the claims, so it counts for nothing.
    /// </summary>
    public decimal? WorthOf(int id) => ValueOf(id) + ShortfallOf(id);

    /// <summary>How much more is owed on a thing than it is worth.</summary>
    public decimal ShortfallOf(int id) => Math.Max(0, -ValueOf(id) ?? 0);

    /// <summary>The sum of every figure in these lots. A line with no figure counts for nothing.</summary>
    public decimal TotalOf(Bundle heads) =>
        heads.SelectMany(Lot).DistinctBy(item => item.Id).Sum(item => item.Total ?? 0);

    public IEnumerable<Item> LoansOn(int id) => ByLot[id].Where(item => LineOf(item.Id) is Loan);

    public decimal OwedOn(int id) => -LoansOn(id).Sum(loan => loan.Total ?? 0);

    /// <summary>The lines that are marked for a place, without those that go with them.</summary>
    public Bundle In(Place place) => Ids(item => item.Place == place && item.PartOf is null);

    public ItemList Add(IReadOnlyList<Item> added) => With(items.AddRange(added), added);

    /// <summary>Puts an item that has left the list back where it stood.</summary>
    public ItemList Restore(Item item)
    {
        var after = items.FindLastIndex(other => other.Id < item.Id);
        return With(items.Insert(after + 1, item), [item]);
    }

    public ItemList Change(Item changed) =>
        With(items.SetItem(items.FindIndex(item => item.Id == changed.Id), changed), [changed]);

    /// <summary>Puts other items, or none, in an item's place. What went with it goes with the first of them.</summary>
    public ItemList Replace(int id, IReadOnlyList<Item> others)
    {
        var at = items.FindIndex(item => item.Id == id);
        var replaced = With(items.RemoveAt(at).InsertRange(at, others), others);

        Item Rehomed(Item orphan) => others is [var heir, ..]
            ? orphan with { PartOf = heir.Id }
            : orphan with { PartOf = null, IsLoan = false, Place = orphan.IsLoan ? Place.Apart : Place.Divide };

        return Lot(id).Skip(1).Aggregate(replaced, (list, orphan) => list.Change(Rehomed(orphan)));
    }

    public IEnumerator<Item> GetEnumerator() => items.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private Bundle Ids(Func<Item, bool> holds) => Bundle.Of(items.Where(holds).Select(item => item.Id));

    private ItemList With(ImmutableList<Item> all, IReadOnlyList<Item> fresh) => new(
        all,
        byId.SetItems(fresh.Select(item => KeyValuePair.Create(item.Id, Line.Of(item)))),
        fresh.Select(item => item.Id + 1).Append(NextId).Max());
}
