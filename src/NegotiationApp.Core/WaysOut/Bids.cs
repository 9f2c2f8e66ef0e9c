namespace NegotiationApp.Core.WaysOut;

/// <summary>The two sides that are bid on. With <paramref name="OneItem"/> the rest is empty, and the procedure divides what is left.</summary>
internal sealed record Auction(Bundle Bundle, Bundle Rest, bool OneItem);

internal sealed record BidsOpened(Auction Auction) : PublicEvent
{
    public override SessionState Apply(SessionState state) => state.WithBoth(own => own with { Bid = null }) with { Phase = Phase.Bids, Auction = Auction };

    public override Phrase Tell(SessionState before) =>
        (Auction.Rest.Count > 0 ? Told.BidsOpenedOnSides : Told.BidsOpened).With(before.Names(Auction.Bundle));
}

internal sealed record BidMade(Party Party, Bid Bid) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.With(Party, own => own with { Bid = Bid });

    public override Phrase? Tell(object who, SessionState state) =>
        (Bid.RestAmount > 0 ? Told.BidOnSides : Told.Bid).With(who, state.Money(Bid.BundleAmount), state.Money(Bid.RestAmount));
}

internal sealed record BidsCalledOff(Party Party) : PublicEvent
{
    public override SessionState Apply(SessionState state) =>
        state.WithBoth(own => own with { Bid = null, Prompt = null }) with { Phase = state.Outcome is null ? Phase.Stalled : Phase.Deadlock, Auction = null };

    public override Phrase Tell(SessionState before) => Told.BidsCalledOff.With(before.NameOf(Party));
}

internal sealed record ItemBought(Party Buyer, int Item, Payment Payment) : PublicEvent
{
    public override SessionState Apply(SessionState state) => state with
    {
        Allotment = state.Allotment with
        {
            Bought = state.Allotment.Bought.With(Buyer, state.Allotment.Bought[Buyer].With(Item)),
            Payment = Payment.Net(state.Allotment.Payment, Payment),
        },
    };

    public override Phrase Tell(SessionState before) =>
        Told.ItemBought.With(before.NameOf(Buyer), before.Names([Item]), before.Tell(Payment));
}
