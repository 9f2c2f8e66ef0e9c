namespace NegotiationApp.Core.WaysOut.Bids;

/// <summary>One sealed round on all the large things. The procedure divides what is left.</summary>
internal sealed class BidsOnLargeThings : IWayOut
{
    // Fewer things than this, or one with more than this share of them, would be likely to deadlock again.
    private const int FewestLeft = 6;
    private const double LargestShareLeft = 0.3;

    // The most that people are asked to put a price on: at first, and when the things left have deadlocked too.
    private const int MostAtFirst = 12;
    private const int MostAtLast = 50;

    public WayOut Name => WayOut.PaymentForItems;

    public bool IsOffered(SessionState state) => state.OffersItemBids && state.Outcome?.Basis != Basis.WholeSplit;

    public void Begin(Decision decision) =>
        decision.Emit(
            new BidsOpened(new Auction(Large(decision.State), Bundle.Empty, OneItem: false) { EachItem = true }));

    private static Bundle Large(SessionState state)
    {
        var pile = state.Play.Pile;
        if (state is { Parts.Priced.Count: > 0, Play.Blocker: null } && pile.Count <= MostAtLast)
        {
            return pile;
        }

        var weights = Weights(state);
        var large = Bundle.Of(pile.Where(id => id == state.Outcome?.StickingItem || state.Items.ValueOf(id) < 0));
        foreach (var id in (pile - large).OrderByDescending(id => weights[id]))
        {
            var standsOut = weights[id] > LargestShareLeft * (pile - large).Sum(other => weights[other]);
            if (large.Count > 0 && (!standsOut || large.Count >= MostAtFirst))
            {
                break;
            }

            large = large.With(id);
        }

        return (pile - large).Count < FewestLeft ? pile : large;
    }

    /// <summary>
    /// Listed values where all have one. Otherwise what the two parties' ratings and answers suggest.
    /// </summary>
    private static Dictionary<int, double> Weights(SessionState state)
    {
        var pile = state.Play.Pile;
        if (pile.All(id => state.Items.ValueOf(id) is not null))
        {
            return pile.ToDictionary(id => id, id => (double)Math.Abs(state.Items.ValueOf(id)!.Value));
        }

        var shares = ByParty.Each(party => state.BeliefOf(party).Shares());
        return pile.Index().ToDictionary(entry => entry.Item, entry => (double)shares.Sum(own => own[entry.Index]));
    }
}
