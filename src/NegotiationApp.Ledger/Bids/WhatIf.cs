namespace NegotiationApp.Ledger.Bids;

/// <summary>What the settlement would come to, were a thing to go for a figure that someone is trying out.</summary>
internal static class WhatIf
{
    /// <param name="keeper">Null if it is sold.</param>
    /// <param name="price">For the whole thing, before its loans.</param>
    public static Balance Of(CaseFacts facts, int thing, Party? keeper, decimal price)
    {
        var (items, things) = (facts.Items, Bundle.Of(thing));
        var goingWithIt = items.Lot(thing).Skip(1).Where(line => line.Value > 0).Sum(line => line.Total!.Value);
        var revalued = items.Change(items[thing] with { Value = price - goingWithIt, Quantity = 1 });
        facts = facts with { Estate = facts.Estate with { Items = revalued } };

        return Reckoning.Of(keeper is { } party
            ? facts.With(new SettledPart(PartBasis.Bids, ByParty.Nothing.With(party, things)))
                .With(thing, new AtPrice(price))
            : facts.With(new SettledPart(PartBasis.Bids, ByParty.Nothing) { Sold = things }));
    }
}
