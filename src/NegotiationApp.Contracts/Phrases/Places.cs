namespace NegotiationApp.Contracts.Phrases;

/// <summary>What happens to an item.</summary>
internal static class Places
{
    // An agreed change may have moved a thing since it was awarded.
    public static Phrase Of(Item item, SessionView view) => Of(
        item.AwardedTo is null
            ? item
            : item with { AwardedTo = view.Parts.Bundles.HolderOf(item.Id) ?? item.AwardedTo },
        view.Items,
        view.Names);

    public static Phrase Of(ItemDraft draft, SessionView view) => Of(draft.ToItem(0, draft.Name ?? ""), view);

    public static Phrase Of(Item item, ItemList items, ByParty<string> names)
    {
        Phrase Placed() => item.Place.With(names.First, names.Second);
        Phrase Shared(PhraseCode kind) => item switch
        {
            { Place: Place.Apart, Value: not < 0 } => PhraseCode.LeftApart.With(),
            { Place: not Place.Divide } or { Money: false } => Placed(),
            { Holder: { } holder } => PhraseCode.InTheNameOf.With(kind, names[holder]),
            _ => kind.With(),
        };

        return Line.Of(item).Match(
            thing: thing => thing switch
            {
                { GoesWith: { } head } => PhraseCode.GoesWith.With(items[head].Name),
                { Item: { AwardedTo: { } keeper, Price: not null } } => PhraseCode.AwardedAtAPrice.With(names[keeper]),
                { Item.Deferred: { } wait } => PhraseCode.ToBeSoldLater.With(names[wait.UsedBy], wait.Until),
                { Item.AwardedTo: { } keeper } => PhraseCode.AwardedTo.With(names[keeper]),
                { Item.Place: Place.Apart } => PhraseCode.LeftApart.With(),
                _ => Placed(),
            },
            loan: loan => PhraseCode.GoesWith.With(items[loan.On].Name),
            account: _ => Shared(PhraseCode.SharedMoney),
            pension: _ => Shared(PhraseCode.SharedPension),
            debt: _ => item.AwardedTo is { } keeper
                ? PhraseCode.AwardedTo.With(names[keeper])
                : Shared(PhraseCode.SharedDebt),
            credit: credit => PhraseCode.CreditTo.With(names[credit.To]));
    }

    /// <summary>How the turns go, for things that are chosen on the day.</summary>
    public static Sentences Turns(Item line, SessionView view)
    {
        var each = view.Estate.WholeByClaims(line.Quantity);
        return new(
            PhraseCode.TurnsUntil.With(view.Names.First, each.First, view.Names.Second, each.Second),
            each.Sum() < line.Quantity ? PhraseCode.CoinForTheLast : null);
    }

    public static Phrase Of(Place place, SessionView view) =>
        place == Place.Apart
            ? PhraseCode.LeftApart.With()
            : place.With(view.Parties.First.Name, view.Parties.Second.Name);
}
