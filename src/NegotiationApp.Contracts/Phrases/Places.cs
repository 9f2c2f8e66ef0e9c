namespace NegotiationApp.Contracts.Phrases;

/// <summary>What happens to an item.</summary>
internal static class Places
{
    public static Phrase Of(Item item, SessionView view) => Of(item, view.Items, view.Parties.Map(party => party.Name));

    public static Phrase Of(Item item, ItemList items, ByParty<string> names) => item switch
    {
        { PartOf: { } head } => Term.GoesWith.With(items[head].Name),
        { Money: true, Place: Place.Divide } => (item.Value < 0 ? Term.SharedDebt : Term.SharedMoney).With(),
        { Place: Place.Apart, Value: not < 0 } => Term.LeftApart.With(),
        _ => item.Place.With(names.First, names.Second),
    };

    public static Phrase Of(Place place, SessionView view) =>
        place == Place.Apart ? Term.LeftApart.With() : place.With(view.Parties.First.Name, view.Parties.Second.Name);
}
