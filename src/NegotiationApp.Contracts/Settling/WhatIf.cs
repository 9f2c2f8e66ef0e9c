namespace NegotiationApp.Contracts.Settling;

/// <summary>What the settlement would come to, were a thing to go for a figure that someone is trying out.</summary>
internal static class WhatIf
{
    /// <param name="keeper">Null if it is sold.</param>
    /// <param name="price">For the whole thing, before its loans.</param>
    public static Balance Of(SessionView view, int thing, Party? keeper, decimal price)
    {
        var items = view.Items;
        var goingWithIt = items.Lot(thing).Skip(1).Where(line => line.Value > 0).Sum(line => line.Total!.Value);
        var estate =
            view.Estate with { Items = items.Change(items[thing] with { Value = price - goingWithIt, Quantity = 1 }) };
        var things = Bundle.Of(thing);
        var part = keeper is { } party
            ? new SettledPart(Footing.Bids, ByParty.Nothing.With(party, things))
            {
                Owed = estate.Sharing(party, price - items.OwedOn(thing)),
                Priced = things,
            }
            : new SettledPart(Footing.Bids, ByParty.Nothing) { Sold = things };
        return Reckoning.Of(view.Parts.With(part), estate);
    }
}
