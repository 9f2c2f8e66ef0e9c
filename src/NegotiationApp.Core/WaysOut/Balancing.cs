namespace NegotiationApp.Core.WaysOut;

/// <summary>Who gets which side, and the payment that leaves each at least their claim by their own bids. Worked in whole numbers.</summary>
internal static class Balancing
{
    public static (ByParty<Bundle> Sides, Payment Payment) Settle(Auction auction, ByParty<Bid> bids, ByParty<int> claims, Currency currency, Party winsTies)
    {
        Int128 whole = claims.First + claims.Second;
        Int128 Units(decimal amount) => (Int128)(amount / currency.SmallestUnit);

        // A party's bid on what they receive, less their claim on both their bids; times the sum of the claims.
        ByParty<Int128> Surplus((Party OfBundle, Party OfRest) holders) => ByParty.Each(party =>
        {
            var (bundle, rest) = (Units(bids[party].BundleAmount), Units(bids[party].RestAmount));
            return (whole * ((holders.OfBundle == party ? bundle : 0) + (holders.OfRest == party ? rest : 0))) - (claims[party] * (bundle + rest));
        });

        Int128 Total((Party, Party) holders) => Surplus(holders).First + Surplus(holders).Second;
        Party Higher(Func<Bid, decimal> amount) => new[] { winsTies, winsTies.Other() }.MaxBy(party => amount(bids[party]));

        (Party OfBundle, Party OfRest) best = new[] { (winsTies, winsTies.Other()), (winsTies.Other(), winsTies) }.MaxBy(Total);
        if (Total(best) < 0)
        {
            best = (Higher(bid => bid.BundleAmount), Higher(bid => bid.RestAmount));
        }

        // Of the two whole sums beside the exact one, take the nearer, unless only the other leaves both their claim.
        var surplus = Surplus(best);
        var exact = (claims.Second * surplus.First) - (claims.First * surplus.Second);
        var truncated = exact / (whole * whole);
        var paid = new[] { truncated, truncated + Int128.Sign(exact) }
            .MinBy(units => (units * whole > surplus.First || -units * whole > surplus.Second, Int128.Abs((units * whole * whole) - exact)));

        var sides = ByParty.Each(party => (best.OfBundle == party ? auction.Bundle : Bundle.Empty) | (best.OfRest == party ? auction.Rest : Bundle.Empty));
        return (sides, Payment.FromFirst((decimal)paid * currency.SmallestUnit));
    }

    /// <summary>The most that a bidder could have to pay, whatever the other bids. Only the larger claim can end up with both sides.</summary>
    public static decimal MostToPay(Bid bid, ByParty<int> claims, Party party, Currency currency)
    {
        var total = bid.BundleAmount + bid.RestAmount;
        var received = claims[party] > claims[party.Other()] ? total : Math.Max(bid.BundleAmount, bid.RestAmount);
        return Math.Round(received - (total * claims[party] / (claims.First + claims.Second)), currency.Decimals, MidpointRounding.ToPositiveInfinity);
    }
}
