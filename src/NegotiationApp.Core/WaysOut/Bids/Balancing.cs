namespace NegotiationApp.Core.WaysOut.Bids;

/// <summary>Who gets which side, and the payment that leaves each at least their claim by their own bids.</summary>
internal static class Balancing
{
    public static (ByParty<Bundle> Sides, Payment Payment) Settle(
        Auction auction, ByParty<Bid> bids, ByParty<int> claims, Currency currency, Party winsTies)
    {
        var whole = claims.First + claims.Second;
        Int128 Units(decimal amount) => (Int128)(amount / currency.SmallestUnit);

        // A party's bid on what they receive, less their claim on both their bids. Times the whole, to stay in whole
        // numbers.
        ByParty<Int128> Surplus(Holders holders) => ByParty.Each(party =>
        {
            var (bundle, rest) = (Units(bids[party].BundleAmount), Units(bids[party].RestAmount));
            var received = (holders.OfBundle == party ? bundle : 0) + (holders.OfRest == party ? rest : 0);
            return (whole * received) - (claims[party] * (bundle + rest));
        });

        Int128 Total(Holders holders) => Surplus(holders).First + Surplus(holders).Second;
        Party Higher(Func<Bid, decimal> amount) =>
            new[] { winsTies, winsTies.Other() }.MaxBy(party => amount(bids[party]));

        Holders[] oneSideEach = [new(winsTies, winsTies.Other()), new(winsTies.Other(), winsTies)];
        var best = oneSideEach.MaxBy(Total);
        if (Total(best) < 0)
        {
            best = new(Higher(bid => bid.BundleAmount), Higher(bid => bid.RestAmount));
        }

        var paid = (decimal)UnitsFromFirst(Surplus(best), claims) * currency.SmallestUnit;
        return (auction.Split(best.OfBundle, best.OfRest), Payment.FromFirst(paid));
    }

    /// <summary>The payment for each sale, summed before it is rounded.</summary>
    public static Payment Settle(IReadOnlyList<Sale> sales, ByParty<int> claims, Currency currency)
    {
        var surplus = ByParty.Each(party => sales.Aggregate(Int128.Zero, (sum, sale) =>
        {
            var bid = (Int128)(sale.Bids[party] / currency.SmallestUnit);
            return sum + (sale.Buyer == party ? claims.Sum() * bid : 0) - (claims[party] * bid);
        }));
        return Payment.FromFirst((decimal)UnitsFromFirst(surplus, claims) * currency.SmallestUnit);
    }

    /// <summary>
    /// Of the two whole sums beside the exact one, the nearer, unless only the other leaves both their claim.
    /// </summary>
    private static Int128 UnitsFromFirst(ByParty<Int128> surplus, ByParty<int> claims)
    {
        Int128 whole = claims.First + claims.Second;

        // The exact payment is this over the square of the whole.
        var exact = (claims.Second * surplus.First) - (claims.First * surplus.Second);
        var towardsZero = exact / (whole * whole);
        var awayFromZero = towardsZero + Int128.Sign(exact);

        bool LeavesSomeoneShort(Int128 units) => units * whole > surplus.First || -units * whole > surplus.Second;
        Int128 Distance(Int128 units) => Int128.Abs((units * whole * whole) - exact);

        return new[] { towardsZero, awayFromZero }.OrderBy(LeavesSomeoneShort).ThenBy(Distance).First();
    }

    private readonly record struct Holders(Party OfBundle, Party OfRest);
}

internal sealed record Sale(Party Buyer, ByParty<decimal> Bids);
