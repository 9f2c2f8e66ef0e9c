namespace NegotiationApp.Contracts.Settling;

/// <summary>
/// The worst that a bid can lead to, whatever the other party bids, with all that is settled already.
/// </summary>
internal static class MostOwed
{
    public static Balance After(ItemBids bids, SessionView view)
    {
        var things = Bundle.Of(bids.Amounts.Select(bid => bid.Item)) | bids.CannotBuy;
        var most = bids.MostToOwe(view.Claims, view.You!.Value, view.Items, view.Estate.Currency);
        return With(most, things, view);
    }

    public static Balance After(Bid bid, SessionView view) =>
        With(bid.MostToPay(view.Claims, view.You!.Value, view.Estate.Currency), Bundle.Empty, view);

    /// <summary>What a party owes in all, out of the shared money and from their own pocket.</summary>
    public static (decimal FromMoney, decimal FromPocket) By(this Balance balance, Party party)
    {
        var fromPocket = Math.Max(0, -balance.Payment?.For(party) ?? 0);
        return (Math.Max(0, -(balance.Owed?.For(party) ?? 0) - fromPocket), fromPocket);
    }

    // At worst, the other party gets each thing whose shortfall is still to be shared.
    private static Balance With(decimal most, Bundle priced, SessionView view)
    {
        var bidder = view.You!.Value;
        var theirs = (view.Pile | view.Awarded.Together()) - view.Parts.Held - view.Items.Awarded.Together();
        var worst = new SettledPart(Footing.Bids, ByParty.Nothing.With(bidder.Other(), theirs))
        {
            Owed = new Payment(bidder, most),
            Priced = priced,
        };
        return Reckoning.Of(view.Parts.With(worst), view.Estate);
    }
}
