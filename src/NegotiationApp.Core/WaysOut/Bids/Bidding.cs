using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.WaysOut.Bids;

/// <param name="RestAmount">May be left out where the rest is empty.</param>
internal sealed record PlaceBid(decimal BundleAmount, decimal? RestAmount) : IMove
{
    public static MoveKind? RepliesTo => MoveKind.Bid;

    public Refusal? Decide(Decision decision, Mover mover)
    {
        var restIsEmpty = mover.Prompt.Rest!.Count == 0;
        if (RestAmount is null && !restIsEmpty)
        {
            return Refusal.Invalid(RefusalCode.IncompleteBid);
        }

        var bid = new Bid(BundleAmount, RestAmount ?? 0);
        var currency = new Currency(decision.State.Setup.Currency);
        return currency.Check(bid.BundleAmount, PhraseCode.Bid)
            ?? currency.Check(bid.RestAmount, PhraseCode.Bid)
            ?? (restIsEmpty && bid.RestAmount != 0 ? Refusal.Invalid(RefusalCode.BidOnNothing) : null)
            ?? decision.Accept(new BidMade(mover.Party, bid));
    }
}

internal static class Bidding
{
    /// <summary>Asks for the bids, and opens them once both are in.</summary>
    public static void Advance(Decision decision)
    {
        var (state, auction) = (decision.State, decision.State.Auction!);
        decision.AskEach(
            party => state.Secrets[party].Bid is null, new Prompt(MoveKind.Bid)
            {
                Bundle = auction.Bundle,
                Rest = auction.Rest,
            });
        if (state.Secrets is not { First.Bid: { } first, Second.Bid: { } second })
        {
            return;
        }

        var (currency, winsTies) = (new Currency(state.Setup.Currency), decision.Random.TossCoin());
        var (sides, payment) = Balancing.Settle(auction, new(first, second), state.Setup.Claims, currency, winsTies);
        if (auction.OneItem)
        {
            var buyer = Parties.Both.Single(party => sides[party].Count > 0);
            decision.Emit(new ItemBought(buyer, auction.Bundle.Single(), payment));
        }
        else
        {
            decision.Emit(Outcomes.ByBids(state, sides, payment));
        }
    }
}
