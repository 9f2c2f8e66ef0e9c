namespace NegotiationApp.Web.Ratings;

internal enum RatingMode
{
    Stars,
    Order,
    Amounts,
}

/// <summary>
/// A rating being filled in. Its draft has five tiers for stars, more for an order, and amounts beside either.
/// Of alike things, only the first is rated here, and the others are sent with the same rating.
/// </summary>
internal sealed class RatingForm
{
    public const int TierCount = 5;

    private readonly Bundle items;
    private readonly Dictionary<int, Bundle> kinds;
    private readonly HashSet<int> unclear = [];

    public RatingForm(IEnumerable<Alike> things, Rating? draft)
    {
        kinds = things.ToDictionary(kind => kind.Id, kind => kind.Ids);
        items = Bundle.Of(kinds.Keys);
        draft = draft?.Of(items);
        Amounts = draft?.Amounts?.ToDictionary(entry => entry.Item, entry => entry.Amount) ?? [];
        var tiers = draft?.Tiers ?? [];
        Stars = tiers.Take(TierCount)
            .Index()
            .SelectMany(tier => tier.Item.Select(id => (id, TierCount - tier.Index)))
            .ToDictionary();
        if (tiers.Count > TierCount)
        {
            (Order, Mode) = ([.. tiers.SelectMany(tier => tier)], RatingMode.Order);
        }
        else if (Amounts.Count > 0)
        {
            Mode = RatingMode.Amounts;
        }
    }

    public Bundle Things => items;

    public RatingMode Mode { get; private set; }

    public Dictionary<int, int> Stars { get; }

    public Dictionary<int, decimal> Amounts { get; }

    public List<int> Order { get; private set; } = [];

    public int Rated => Mode switch
    {
        RatingMode.Stars => Stars.Count,
        RatingMode.Amounts => Amounts.Count,
        _ => items.Count,
    };

    /// <summary>An item whose amount could not be read, if amounts are being given.</summary>
    public int? Unclear => Mode == RatingMode.Amounts && unclear.Count > 0 ? unclear.First() : null;

    /// <summary>The stars that a rating gave an item, if it was by stars.</summary>
    public static int? StarsOf(Rating? rating, int item) =>
        rating?.Tiers is { Count: TierCount } tiers
            && tiers.TakeWhile(tier => !tier.Contains(item)).Count() is < TierCount and var above
                ? TierCount - above
                : null;

    public int PiecesOf(int thing) => kinds[thing].Count;

    public void SetAmount(int item, decimal? amount)
    {
        Amounts.Remove(item);
        if (amount is { } given)
        {
            Amounts[item] = given;
        }
    }

    public void SetUnclear(int item, bool isUnclear) => _ = isUnclear ? unclear.Add(item) : unclear.Remove(item);

    public void Choose(RatingMode mode)
    {
        unclear.Clear();
        Mode = mode;
        Order = Order.Count > 0 || mode != RatingMode.Order
            ? Order
            : [.. items.OrderByDescending(id => Stars.GetValueOrDefault(id, 3))];
    }

    public void Place(int item, int position)
    {
        Order.Remove(item);
        Order.Insert(Math.Clamp(position, 0, Order.Count), item);
    }

    public Move Draft() => new() { Kind = MoveKind.SaveRating, Tiers = Tiers(), Amounts = AmountList() };

    public Move Finish(Move reply) =>
        Mode == RatingMode.Amounts ? reply with { Amounts = AmountList() } : reply with { Tiers = Tiers() };

    private List<ItemAmount> AmountList() =>
        [.. Amounts.SelectMany(entry => kinds[entry.Key].Select(id => new ItemAmount(id, entry.Value)))];

    // An order follows five empty tiers, which tells it from stars however few the items are.
    private List<IReadOnlyList<int>> Tiers() => Mode == RatingMode.Order
        ? [.. Enumerable.Repeat<IReadOnlyList<int>>([], TierCount), .. Order.Select(id => kinds[id].ToList())]
        : [.. Enumerable.Range(0, TierCount)
            .Select(tier => items.Where(id => Stars.GetValueOrDefault(id) == TierCount - tier))
            .Select(tier => tier.SelectMany(id => kinds[id]).ToList())];
}
