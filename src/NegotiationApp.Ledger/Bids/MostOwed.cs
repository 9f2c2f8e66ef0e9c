namespace NegotiationApp.Ledger.Bids;

/// <summary>
/// The worst that a bid can lead to, whatever the other party bids, with all that is settled already.
/// </summary>
internal static class MostOwed
{
    public static Balance After(ItemBids bids, Party bidder, CaseFacts facts)
    {
        var things = Bundle.Of(bids.Amounts.Select(bid => bid.Item)) | bids.CannotBuy;
        var most = bids.MostToOwe(facts.Estate.Claims, bidder, facts.Items, facts.Estate.Currency);
        return With(new BidSum(things, new Payment(bidder, most)) { CoversShortfalls = true }, facts);
    }

    public static Balance After(Bid bid, Party bidder, CaseFacts facts)
    {
        var most = bid.MostToPay(facts.Estate.Claims, bidder, facts.Estate.Currency);
        return With(new BidSum(facts.Undivided, new Payment(bidder, most)), facts);
    }

    /// <summary>What a party owes in all, out of the shared money and from their own pocket.</summary>
    public static (decimal FromMoney, decimal FromPocket) By(this Balance balance, Party party)
    {
        var fromPocket = Math.Max(0, -balance.Payment?.For(party) ?? 0);
        return (Math.Max(0, -(balance.Owed?.For(party) ?? 0) - fromPocket), fromPocket);
    }

    // At worst, the other party gets each thing whose shortfall is still to be shared.
    private static Balance With(BidSum worst, CaseFacts facts)
    {
        var sides = ByParty.Nothing.With(worst.Payment.From.Other(), facts.Undivided);
        return Reckoning.Of(facts.With(new SettledPart(PartBasis.Bids, sides)).With(worst));
    }
}
