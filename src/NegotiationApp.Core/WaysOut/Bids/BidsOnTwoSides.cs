using NegotiationApp.Core.Search;

namespace NegotiationApp.Core.WaysOut.Bids;

/// <summary>Sealed bids on the two sides of the split that is nearest to fair.</summary>
internal sealed class BidsOnTwoSides : IWayOut
{
    public WayOut Name => WayOut.Payment;

    public void Begin(Decision decision)
    {
        var state = decision.State;
        var bundle = state.Outcome?.StickingItem is { } item
            ? Bundle.Of(item)
            : new SplitSearch(state, decision.Random).Closest().MaxBy(side => side.Count)!;
        decision.Emit(new BidsOpened(new Auction(bundle, state.Play.Pile - bundle, OneItem: false)));
    }
}
