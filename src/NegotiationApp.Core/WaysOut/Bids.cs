namespace NegotiationApp.Core.WaysOut;

/// <summary>The two sides that are bid on. With <paramref name="OneItem"/> the rest is empty, and the procedure divides what is left.</summary>
internal sealed record Auction(Bundle Bundle, Bundle Rest, bool OneItem);

internal sealed record BidsOpened(Auction Auction) : SessionEvent
{
    public override SessionState Apply(SessionState state) => state.WithBoth(own => own with { Bid = null }) with { Phase = Phase.Bids, Auction = Auction };
}

internal sealed record BidMade(Party Party, Bid Bid) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.With(Party, own => own with { Bid = Bid });
}

internal sealed record BidsCalledOff(Party Party) : SessionEvent
{
    public override SessionState Apply(SessionState state) =>
        state.WithBoth(own => own with { Bid = null, Prompt = null }) with { Phase = state.Outcome is null ? Phase.Stalled : Phase.Deadlock, Auction = null };
}

internal sealed record ItemBought(Party Buyer, int Item, Payment Payment) : SessionEvent
{
    public override SessionState Apply(SessionState state) => state with
    {
        Allotment = state.Allotment with
        {
            Bought = state.Allotment.Bought.With(Buyer, state.Allotment.Bought[Buyer].With(Item)),
            Payment = Payment.Net(state.Allotment.Payment, Payment),
        },
    };
}
