namespace NegotiationApp.Ledger.Bids;

internal sealed record Bid(decimal BundleAmount, decimal RestAmount)
{
    /// <summary>The most that the bidder could have to pay, whatever the other bids.</summary>
    public decimal MostToPay(ByParty<int> claims, Party bidder, Currency currency)
    {
        var total = BundleAmount + RestAmount;
        var due = total * claims[bidder] / (claims.First + claims.Second);

        // Only the party with the larger claim can win both sides, and so owe for both.
        var received = claims[bidder] > claims[bidder.Other()] ? total : Math.Max(BundleAmount, RestAmount);
        return Math.Round(received - due, currency.Decimals, MidpointRounding.ToPositiveInfinity);
    }
}
