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

    public bool IsOffered(PublicState state) => state.OffersItemBids && state.Outcome?.Basis != FairnessBasis.WholeSplit;

    public void Begin(Decision decision)
    {
        var state = decision.State;
        var large = ByTheList(state) ?? Large(state, GuessedWeights(state));
        decision.Emit(new BidsOpened(new Auction(large, Bundle.Empty, OneItem: false) { EachItem = true }));
    }

    /// <summary>What would be bid on, unless that depends on private ratings.</summary>
    public static Bundle? ByTheList(PublicState state) =>
        IsSecondRound(state) ? state.Play.Pile
        : ListedWeights(state) is { } weights ? Large(state, weights)
        : null;

    /// <summary>
    /// The things that go to bids at once. The pages say so before the list is confirmed, and another way can still be
    /// chosen while the bids are open.
    /// </summary>
    public static Bundle? WithoutAVote(PublicState state) =>
        state is { Phase: Phase.Stalled, Setup.OnThePages: true, Play.Blocker: not null }
            && state.Parties.All(party => party.WayOut is null)
            && state.ToBidOnFirst(state.Play.Pile).Count > 0
            ? ByTheList(state)
            : null;

    private static bool IsSecondRound(PublicState state) =>
        state.Play is { Blocker: null, Pile.Count: <= MostAtLast }
        && (state.Deals.BoughtSingly | state.Parts.Sold | (state.Parts.Unsettled - state.Parts.LeftOver)).Count > 0;

    /// <summary>
    /// A pet or a keepsake has no listed value, and is not swept into the bids on a thing with a reserve.
    /// </summary>
    private static Bundle Candidates(PublicState state) => state.Items.Reserved.Overlaps(state.Play.Pile)
        ? Bundle.Of(state.Play.Pile.Where(id => state.Items.ValueOf(id) is not null))
        : state.Play.Pile;

    private static Bundle Large(PublicState state, Dictionary<int, double> weights)
    {
        var pile = Candidates(state);
        var large = Bundle.Of(pile.Where(id => id == state.Outcome?.StickingItem)) | state.ToBidOnFirst(pile);
        foreach (var id in (pile - large).OrderByDescending(id => weights[id]))
        {
            var standsOut = weights[id] > LargestShareLeft * (pile - large).Sum(other => weights[other]);
            if (large.Count > 0 && (!standsOut || large.Count >= MostAtFirst))
            {
                break;
            }

            large = large.With(id);
        }

        return (state.Play.Pile - large).Count < FewestLeft ? pile : large;
    }

    /// <summary>Null unless every candidate has a listed value.</summary>
    private static Dictionary<int, double>? ListedWeights(PublicState state)
    {
        var candidates = Candidates(state);
        return candidates.All(id => state.Items.ValueOf(id) is not null)
            ? candidates.ToDictionary(id => id, id => (double)Math.Abs(state.Items.ValueOf(id)!.Value))
            : null;
    }

    /// <summary>What the two parties' ratings and answers suggest, for a list that lacks values.</summary>
    private static Dictionary<int, double> GuessedWeights(SessionState state)
    {
        var shares = ByParty.Each(party => state.BeliefOf(party).Shares());
        return state.Play.Pile.Index()
            .ToDictionary(entry => entry.Item, entry => (double)shares.Sum(own => own[entry.Index]));
    }
}
