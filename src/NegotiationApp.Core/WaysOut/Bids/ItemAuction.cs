namespace NegotiationApp.Core.WaysOut.Bids;

/// <summary>Opens the sealed bids on several things, one thing at a time.</summary>
internal sealed class ItemAuction(PublicState state, ByParty<ItemBids> bids, Random random)
{
    private readonly List<Sale> sales = [];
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

        var payment = Balancing.Settle(sales, state.Terms.Claims, state.Estate.Currency);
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
        Sell(thing, buyer, new(price, price));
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
            Sell(thing, buyer, new(first, second));
        }
        else if (offers[buyer] >= listed)
        {
            Sell(thing, buyer, new(listed.Value, listed.Value));
            atListed = atListed.With(thing);
        }
        else if (offers[buyer] is not null && listed is null)
        {
            unsettled = unsettled.With(thing);
        }
    }

    private void Sell(int thing, Party buyer, ByParty<decimal> worth)
    {
        sales.Add(new Sale(buyer, worth));
        bought = bought.With(buyer, bought[buyer].With(thing));
    }

    /// <summary>A tie goes to whoever has less so far, which keeps the payment small.</summary>
    private Party Behind()
    {
        var coin = random.TossCoin();
        return new[] { coin, coin.Other() }.MinBy(party =>
            sales.Where(sale => sale.Buyer == party).Sum(sale => sale.Bids[party]) / state.Terms.Claims[party]);
    }
}
