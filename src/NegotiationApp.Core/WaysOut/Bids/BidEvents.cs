using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.WaysOut.Bids;

internal sealed record BidsOpened(Auction Auction) : PublicEvent
{
    public override Rule When() => Rule.ByTheApp.In(Phase.Deadlock, Phase.Stalled, Phase.Proposals)
        .If(state => state.JustAgreed == Auction.Way || IsWithoutAVote(state), RefusalCode.WithoutCause)
        .If(Fits);

    public override PublicState Apply(PublicState state) =>
        state.WithBothSecrets(own => state.JustAgreed is null && IsAheadOnTheRest(own, state)
            ? own
            : own with { Bid = null, ItemBids = null, AheadOn = null, PostponesBids = null }) with
        {
            Phase = Phase.Bids,
            Auction = Auction,
            JustAgreed = null,
        };

    public override Phrase Tell(PublicState before) =>
        (Auction.EachItem
            ? EventCode.BidsOpenedOnItems
            : Auction.Rest.Count > 0
                ? EventCode.BidsOpenedOnSides
                : EventCode.BidsOpened).With(before.Names(Auction.Bundle));

    private bool IsAheadOnTheRest(SecretPartyState own, PublicState state) =>
        own.AheadOn == state.Play.Pile - Auction.Bundle || own.PostponesBids is not null;

    private bool IsWithoutAVote(PublicState state) =>
        Auction.EachItem && Auction.Bundle == BidsOnLargeThings.WithoutAVote(state);

    private bool Fits(PublicState state) => Auction.Bundle.IsSubsetOf(state.Play.Pile) && Auction switch
    {
        { EachItem: true } => Auction is { OneItem: false, Bundle.Count: > 0, Rest.Count: 0 },
        { OneItem: true } => Auction.Rest.Count == 0 && Auction.Bundle == Bundle.Of(state.Outcome!.StickingItem!.Value),
        _ => Auction.Rest == state.Play.Pile - Auction.Bundle,
    };
}

internal sealed record BidMade(Party Party, Bid Bid) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.WithSecrets(Party, own => own with { Bid = Bid });

    public override Phrase? Tell(object who, SessionState state)
    {
        var told = Bid.RestAmount > 0 ? EventCode.BidOnSides : EventCode.Bid;
        return told.With(who, state.Money(Bid.BundleAmount), state.Money(Bid.RestAmount));
    }
}

internal sealed record BidsCalledOff(Party Party) : PublicEvent
{
    public override Rule When() => Rule.By(Party).In(Phase.Bids);

    public override PublicState Apply(PublicState state) =>
        state.WithBothSecrets(own => own with { Bid = null, ItemBids = null, Prompt = null }) with
        {
            Phase = state.Outcome is null ? Phase.Stalled : Phase.Deadlock,
            Auction = null,
        };

    public override Phrase Tell(PublicState before) => EventCode.BidsCalledOff.With(before.NameOf(Party));
}

internal sealed record ItemBought(Party Buyer, int Item, Payment Payment) : PublicEvent
{
    public override Rule When() => Rule.ByTheApp.In(Phase.Bids)
        .If(state =>
            state.Auction is { OneItem: true } auction && auction.Bundle.Contains(Item) && Payment.Amount >= 0);

    public override IEnumerable<PublicEvent> Entails(PublicState before) =>
        [PileSet.On(before, before.Play.Pile.Without(Item))];

    public override PublicState Apply(PublicState state)
    {
        var bought = ByParty.Nothing.With(Buyer, Bundle.Of(Item));
        var facts = state.Facts.With(new SettledPart(PartBasis.Bids, bought));
        return state.WithFacts(facts.With(BidSum.For(bought, Payment)));
    }

    public override Phrase Tell(PublicState before) =>
        EventCode.ItemBought.With(before.NameOf(Buyer), before.Names([Item]), before.Tell(Payment));
}
