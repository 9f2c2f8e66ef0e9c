namespace NegotiationApp.Core.WaysOut;

/// <summary>Sealed bids on the two sides of one split, or on the item in the way.</summary>
internal static class BidRules
{
    public static Refusal? Bid(Decision decision, Party party, Prompt prompt, Move move)
    {
        if (move.BundleAmount is not { } bundle || (move.RestAmount ?? (prompt.Rest!.Count == 0 ? 0 : null)) is not { } rest)
        {
            return Refusal.Invalid(Why.IncompleteBid);
        }

        var currency = new Currency(decision.State.Terms.Currency);
        return currency.Check(bundle, Term.Bid) ?? currency.Check(rest, Term.Bid)
            ?? (prompt.Rest!.Count == 0 && rest != 0 ? Refusal.Invalid(Why.BidOnNothing) : null)
            ?? decision.Accept(new BidMade(party, new Bid(bundle, rest)));
    }

    public static void Advance(Decision decision)
    {
        var (state, auction) = (decision.State, decision.State.Auction!);
        foreach (var party in Parties.Both.Where(party => state[party] is { Bid: null, Prompt: null }))
        {
            decision.Ask(party, new Prompt(MoveKind.Bid) { Bundle = auction.Bundle, Rest = auction.Rest });
        }

        if (state.Parties is not { First.Bid: { } first, Second.Bid: { } second })
        {
            return;
        }

        var (sides, payment) = Balancing.Settle(auction, new(first, second), state.Terms.Claims, new Currency(state.Terms.Currency), decision.Random.TossCoin());
        if (auction.OneItem)
        {
            decision.Emit(new ItemBought(Parties.Both.Single(party => sides[party].Count > 0), auction.Bundle.Single(), payment));
            Piles.Start(decision, state.Play.Pile - auction.Bundle);
            return;
        }

        Endings.Reach(decision, new Outcome(OutcomeKind.EnvyFreeWithPayment)
        {
            Bundles = state.Allotment.With(sides),
            Payment = Payment.Net(state.Allotment.Payment, payment),
            Basis = Basis.Bids,
            Concerns = Endings.PartOnly(state),
        });
    }
}
