using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.WaysOut.Bids;

internal sealed record BidOnItems(IReadOnlyList<ItemAmount> Amounts, IReadOnlyList<int> CannotBuy) : IMove
{
    public static MoveKind? RepliesTo => MoveKind.BidItems;

    public Refusal? Decide(Decision decision, Mover mover)
    {
        var (state, items) = (decision.State, mover.Prompt.Items!);
        if (items.Subset([.. Amounts.Select(bid => bid?.Item ?? -1), .. CannotBuy]) != items)
        {
            return Refusal.Invalid(RefusalCode.BadItemBids);
        }

        Refusal? Check(ItemAmount bid) => Math.Abs(bid.Amount) > Limits.Amount
            ? Refusal.Invalid(RefusalCode.BidOutOfRange, state.Items[bid.Item].Name)
            : new Currency(state.Setup.Currency).Check(
                Math.Abs(bid.Amount), PhraseCode.BidOn.With(state.Items[bid.Item].Name));

        return Amounts.Select(Check).FirstOrDefault(refusal => refusal is not null)
            ?? decision.Accept(new ItemBidsMade(mover.Party, new ItemBids(Amounts, Bundle.Of(CannotBuy))));
    }
}

internal static class ItemBidding
{
    public static void Advance(Decision decision)
    {
        var (state, items) = (decision.State, decision.State.Auction!.Bundle);
        decision.AskEach(
            party => state.Secrets[party] is { ItemBids: null, PostponesBids: not true },
            new Prompt(MoveKind.BidItems) { Items = items });
        if (state.Secrets is { First.ItemBids: { } first, Second.ItemBids: { } second })
        {
            decision.Emit(new ItemAuction(state, new(first, second), decision.Random).Settle(items));
        }
    }
}

internal sealed record ItemBidsMade(Party Party, ItemBids Bids) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state.WithSecrets(Party, own => own with
        {
            ItemBids = Bids,
            ListWhenBidding = state is { Phase: Phase.List, Disputes: [] } ? state.Items : null,
        });

    public override Phrase? Tell(object who, SessionState state) =>
        EventCode.BidOnItems.With(who, state.Names(Bundle.Of(Bids.Amounts.Select(bid => bid.Item)) | Bids.CannotBuy));
}

/// <param name="AtListed">Those of the bought things that only one party could buy.</param>
internal sealed record ItemsSettled(ByParty<Bundle> Bought, Bundle AtListed, Bundle Sold, Payment Payment) : PublicEvent
{
    /// <summary>Things that only one party bid for, and that have no listed value.</summary>
    public Bundle? Unsettled { get; init; }

    /// <summary>What each thing with a reserve went for: the reserve, or the lower bid. Never the higher.</summary>
    public ValueList<ItemAmount>? Prices { get; init; }

    public override Rule When() => Rule.ByTheApp.In(Phase.Bids)
        .If(state =>
            state.Auction is { EachItem: true, Bundle: var items }
                && items.Subset([.. Bought.First, .. Bought.Second, .. Sold, .. Unsettled ?? Bundle.Empty]) == items)
        .If(
            state => (Prices ?? [])
                .Select(price => price.Item)
                .Order()
                .SequenceEqual(Bought.Together() & state.Items.Reserved))
        .If(state => (Prices ?? []).TrueForAll(price => price.Amount >= ItemAuction.Listed(state, price.Item)))
        .If(_ => AtListed.IsSubsetOf(Bought.First | Bought.Second) && Payment.Amount >= 0);

    public override IEnumerable<PublicEvent> Entails(PublicState before) =>
        [PileSet.On(before, before.Play.Pile - before.Auction!.Bundle)];

    public override PublicState Apply(PublicState state)
    {
        var part = new SettledPart(PartBasis.Bids, Bought) { Sold = Sold, Unsettled = Unsettled ?? Bundle.Empty };
        var valued = Valuations(state).ToList();
        var facts = valued.Aggregate(state.Facts.With(part), (all, each) => all.With(each.Thing, each.Valuation));

        // The payment less what the things with entries of their own come to is the one sum for all the others.
        var apart = Bundle.Of(valued.Select(each => each.Thing));
        var forThose = state.Estate.Sharing(ByParty.Each(party => (Bought[party] & apart)
            .SelectMany(thing => LedgerEntries.ChargesFor(facts, thing, party))
            .Sum(charge => charge.Amount)));
        var forTheRest = BidSum.For(Bought.Map(side => side - apart), Payment.Net(Payment, forThose.Reversed())!);
        return state.WithFacts(facts.With(forTheRest with { CoversShortfalls = true }));
    }

    public override Phrase Tell(PublicState before)
    {
        var (from, to) = (before.NameOf(Payment.From), before.NameOf(Payment.From.Other()));
        var more = new Sentences(
            Payment.Amount > 0
                ? PhraseCode.Owes.With(from, to, before.Money(Payment.Amount))
                : PhraseCode.NoPaymentNeeded,
            Sold.Count > 0 ? PhraseCode.ToBeSold.With(before.Names(Sold)) : null,
            Unsettled is null ? null : PhraseCode.StaysUnsettled.With(before.Names(Unsettled)));
        return EventCode.ItemsSettled.With(
            before.NameOf(Party.First), before.Names(Bought.First), before.NameOf(
                Party.Second), before.Names(Bought.Second), more);
    }

    private IEnumerable<(int Thing, Valuation Valuation)> Valuations(PublicState state)
    {
        foreach (var (thing, price) in Prices ?? [])
        {
            yield return price == ItemAuction.Listed(state, thing)
                ? (thing, new AtListedValue(EntryReason.Reserve))
                : (thing, new AtPrice(price + state.Items.OwedOn(thing)));
        }

        foreach (var thing in AtListed)
        {
            yield return (thing, new AtListedValue(EntryReason.OnlyBuyer));
        }
    }
}
