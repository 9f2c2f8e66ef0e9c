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
            return Refusal.Invalid(Why.BadItemBids);
        }

        Refusal? Check(ItemAmount bid) => Math.Abs(bid.Amount) > Limits.Amount
            ? Refusal.Invalid(Why.BidOutOfRange, state.Items[bid.Item].Name)
            : new Currency(state.Terms.Currency).Check(
                Math.Abs(bid.Amount), Term.BidOn.With(state.Items[bid.Item].Name));

        return Amounts.Select(Check).FirstOrDefault(refusal => refusal is not null)
            ?? decision.Accept(new ItemBidsMade(mover.Party, new ItemBids(Amounts, Bundle.Of(CannotBuy))));
    }
}

internal static class ItemBidding
{
    public static void Advance(Decision decision)
    {
        var (state, items) = (decision.State, decision.State.Auction!.Bundle);
        decision.AskEach(own => own.ItemBids is null, new Prompt(MoveKind.BidItems) { Items = items });
        if (state.Parties is { First.ItemBids: { } first, Second.ItemBids: { } second })
        {
            decision.Emit(Settle(state, items, new(first, second), decision.Random));
        }
    }

    /// <summary>
    /// Each goes to its higher bidder. What only one can buy is theirs at its listed value, if they bid that much.
    /// </summary>
    private static ItemsSettled Settle(SessionState state, Bundle items, ByParty<ItemBids> bids, Random random)
    {
        var currency = new Currency(state.Terms.Currency);
        var (sales, atListed) = (new List<Sale>(), Bundle.Empty);
        var bought = ByParty.Nothing;
        foreach (var id in items.OrderByDescending(id => bids.Max(own => own.On(id))))
        {
            var offers = bids.Map(own => own.On(id));
            var buyer = offers.First == offers.Second
                ? Behind(sales, state.Terms.Claims, random)
                : Parties.Both.MaxBy(party => offers[party]);
            if (offers is { First: { } first, Second: { } second })
            {
                sales.Add(new Sale(buyer, new(first, second)));
            }
            else if (state.Items.ValueOf(id) is { } value
                && currency.Round(value) is var listed
                && offers[buyer] >= listed)
            {
                sales.Add(new Sale(buyer, new(listed, listed)));
                atListed = atListed.With(id);
            }
            else
            {
                continue;
            }

            bought = bought.With(buyer, bought[buyer].With(id));
        }

        var sold = items - bought.First - bought.Second;
        return new ItemsSettled(bought, atListed, sold, Balancing.Settle(sales, state.Terms.Claims, currency));
    }

    /// <summary>A tie goes to whoever has less so far, which keeps the payment small.</summary>
    private static Party Behind(List<Sale> sales, ByParty<int> claims, Random random)
    {
        var coin = random.TossCoin();
        return new[] { coin, coin.Other() }.MinBy(party =>
            sales.Where(sale => sale.Buyer == party).Sum(sale => sale.Bids[party]) / claims[party]);
    }
}

internal sealed record ItemBidsMade(Party Party, ItemBids Bids) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.With(Party, own => own with { ItemBids = Bids });

    public override Phrase? Tell(object who, SessionState state) =>
        Told.BidOnItems.With(who, state.Names(state.Auction!.Bundle));
}

/// <param name="AtListed">Those of the bought things that only one party could buy.</param>
internal sealed record ItemsSettled(ByParty<Bundle> Bought, Bundle AtListed, Bundle Sold, Payment Payment) : PublicEvent
{
    public override Rule When() => Rule.ByTheApp.In(Phase.Bids)
        .If(state =>
            state.Auction is { EachItem: true, Bundle: var items }
                && items.Subset([.. Bought.First, .. Bought.Second, .. Sold]) == items)
        .If(_ => AtListed.IsSubsetOf(Bought.First | Bought.Second) && Payment.Amount >= 0);

    public override IEnumerable<PublicEvent> Entails(SessionState before) =>
        [PileSet.On(before, before.Play.Pile - before.Auction!.Bundle)];

    public override SessionState Apply(SessionState state) => state with
    {
        Parts = state.Parts.With(new SettledPart(Footing.Bids, Bought)
        {
            Owed = Payment,
            Sold = Sold,
            Priced = state.Auction!.Bundle,
            AtListed = AtListed,
        }),
    };

    public override Phrase Tell(SessionState before)
    {
        var (from, to) = (before.NameOf(Payment.From), before.NameOf(Payment.From.Other()));
        var more = new Sentences(
            Payment.Amount > 0 ? Term.Owes.With(from, to, before.Money(Payment.Amount)) : Term.NoPaymentNeeded,
            Sold.Count > 0 ? Term.ToBeSold.With(before.Names(Sold)) : null);
        return Told.ItemsSettled.With(
            before.NameOf(Party.First), before.Names(Bought.First), before.NameOf(
                Party.Second), before.Names(Bought.Second), more);
    }
}
