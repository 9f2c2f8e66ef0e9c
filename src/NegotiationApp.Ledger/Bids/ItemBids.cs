namespace NegotiationApp.Ledger.Bids;

/// <summary>A party's sealed bids on several things, each net of its loans.</summary>
internal sealed record ItemBids(IReadOnlyList<ItemAmount> Amounts, Bundle CannotBuy)
{
    public decimal? On(int item) => Amounts.FirstOrDefault(bid => bid.Item == item)?.Amount;

    /// <summary>The most that the bidder could owe, whatever the other bids.</summary>
    public decimal MostToOwe(ByParty<int> claims, Party bidder, ItemList items, Currency currency)
    {
        // For a thing that the bidder gets, they pay the other's share of the bid. For one with a negative bid that the
        // other takes, they pay their own share.
        decimal Cost(decimal worth) => Math.Abs(worth) * claims[worth >= 0 ? bidder.Other() : bidder] / claims.Sum();

        decimal Listed(int id) => currency.Round(items.ValueOf(id) ?? 0);
        var offers =
            Amounts.Where(bid => items[bid.Item].Reserve is not true || bid.Amount >= Listed(bid.Item)).ToList();
        var declined = CannotBuy.Concat(Amounts.Except(offers).Select(bid => bid.Item));
        // Each may be rounded by itself when the bids are opened.
        decimal RoundedUp(decimal cost) => Math.Round(cost, currency.Decimals, MidpointRounding.ToPositiveInfinity);
        return offers.Sum(bid => RoundedUp(Cost(bid.Amount)))
            + declined.Sum(id => RoundedUp(Cost(Math.Min(0, Listed(id)))));
    }
}
