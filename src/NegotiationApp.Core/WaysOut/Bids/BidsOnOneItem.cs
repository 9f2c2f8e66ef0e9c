namespace NegotiationApp.Core.WaysOut.Bids;

/// <summary>Sealed bids on the item in the way. The procedure divides what is left.</summary>
internal sealed class BidsOnOneItem : IWayOut
{
    public WayOut Name => WayOut.PaymentForItem;

    public bool IsOffered(PublicState state) => state.Outcome?.StickingItem is not null && state.Play.Pile.Count > 1;

    // With only two items, bids on the two sides settle both at once.
    public bool Fits(PublicState state) => state.Play.Pile.Count > 2;

    public void Begin(Decision decision)
    {
        var item = Bundle.Of(decision.State.Outcome!.StickingItem!.Value);
        decision.Emit(new BidsOpened(new Auction(item, Bundle.Empty, OneItem: true)));
    }
}
