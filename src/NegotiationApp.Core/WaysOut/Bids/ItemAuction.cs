namespace NegotiationApp.Core.WaysOut.Bids;

/// <summary>Opens the sealed bids on several things, one thing at a time.</summary>
internal sealed class ItemAuction(PublicState state, ByParty<ItemBids> bids, Random random)
{
    private readonly List<Sale> atBothBids = [];
    private readonly List<Sale> atOnePrice = [];
    private readonly ValueList<ItemAmount> prices = [];
    private ByParty<Bundle> bought = ByParty.Nothing;
    private Bundle atListed = Bundle.Empty;
    private Bundle unsettled = Bundle.Empty;

    /// <summary>A thing's listed value, net of loans, as an amount that can be paid.</summary>
    public static decimal? Listed(PublicState state, int thing) =>
        state.Items.ValueOf(thing) is { } value ? state.Estate.Currency.Round(value) : null;

    public ItemsSettled Settle(Bundle things)
    {
        // These go first and in the list's order, so that nothing in the result depends on a winning bid.
        var reserved = things & state.Items.Reserved;
        foreach (var thing in reserved)
        {
            SellWithReserve(thing);
        }

        foreach (var thing in (things - reserved).OrderByDescending(id => bids.Max(own => own.On(id))))
        {
            SellWithNoReserve(thing);
        }

        var byBothBids = Balancing.Settle(atBothBids, state.Setup.Claims, state.Estate.Currency);
        var byPrices = state.Estate.Sharing(
            ByParty.Each(party => atOnePrice.Where(sale => sale.Buyer == party).Sum(sale => sale.Bids[party])));
        var payment = Payment.Net(byBothBids, byPrices)!;
        return new ItemsSettled(bought, atListed, things - bought.Together() - unsettled, payment)
        {
            Unsettled = unsettled.OrNull(),
            Prices = prices.Count > 0 ? prices : null,
        };
    }

    /// <summary>As in an open auction: at the other's bid, or at the reserve if only one would keep it.</summary>
    private void SellWithReserve(int thing)
    {
        var reserve = Listed(state, thing)!.Value;
        var offers = bids.Map(own => own.On(thing) >= reserve ? own.On(thing) : null);
        if (offers.All(offer => offer is null))
        {
            return;
        }

        var buyer = offers.First == offers.Second ? random.TossCoin() : Parties.Both.MaxBy(party => offers[party]);

        // Rounded so that even its written form does not show whether the other party bid.
        var price = state.Estate.Currency.Round(offers[buyer.Other()] ?? reserve);
        prices.Add(new ItemAmount(thing, price));
        Sell(thing, new(buyer, new(price, price)), atOnePrice);
    }

    /// <summary>
    /// To the higher bidder. What only one can buy is theirs at its listed value, if they bid that much.
    /// </summary>
    private void SellWithNoReserve(int thing)
    {
        var offers = bids.Map(own => own.On(thing));
        var buyer = offers.First == offers.Second ? Behind() : Parties.Both.MaxBy(party => offers[party]);
        var listed = Listed(state, thing);
        if (offers is { First: { } first, Second: { } second })
        {
            Sell(thing, new(buyer, new(first, second)), atBothBids);
        }
        else if (offers[buyer] >= listed)
        {
            Sell(thing, new(buyer, new(listed.Value, listed.Value)), atOnePrice);
            atListed = atListed.With(thing);
        }
        else if (offers[buyer] is not null && listed is null)
        {
            unsettled = unsettled.With(thing);
        }
    }

    private void Sell(int thing, Sale sale, List<Sale> alike)
    {
        alike.Add(sale);
        bought = bought.With(sale.Buyer, bought[sale.Buyer].With(thing));
    }

    /// <summary>A tie goes to whoever has less so far, which keeps the payment small.</summary>
    private Party Behind()
    {
        var (coin, sales) = (random.TossCoin(), atOnePrice.Concat(atBothBids));
        return new[] { coin, coin.Other() }.MinBy(party =>
            sales.Where(sale => sale.Buyer == party).Sum(sale => sale.Bids[party]) / state.Setup.Claims[party]);
    }
}
