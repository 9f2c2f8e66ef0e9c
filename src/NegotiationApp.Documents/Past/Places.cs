namespace NegotiationApp.Documents.Past;

/// <summary>What happens to an item.</summary>
internal static class Places
{
    // An agreed change may have moved a thing since it was awarded.
    public static Phrase Of(Item item, SessionView view) => Of(
        item.AwardedTo is null
            ? item
            : item with { AwardedTo = view.Parts.Bundles.HolderOf(item.Id) ?? item.AwardedTo },
        view.Items,
        view.Parties.Map(party => party.Name));

    public static Phrase Of(Item item, ItemList items, ByParty<string> names) => item switch
    {
        { PartOf: { } head } => PhraseCode.GoesWith.With(items[head].Name),
        { AwardedTo: { } keeper } => PhraseCode.AwardedTo.With(names[keeper]),
        { CreditTo: { } owed } => PhraseCode.CreditTo.With(names[owed]),
        { Money: true, Place: Place.Divide, Holder: { } holder } =>
            PhraseCode.InTheNameOf.With(Shared(item), names[holder]),
        { Money: true, Place: Place.Divide } => Shared(item).With(),
        { Place: Place.Apart, Value: not < 0 } => PhraseCode.LeftApart.With(),
        _ => item.Place.With(names.First, names.Second),
    };

    public static Phrase Of(Place place, SessionView view) =>
        place == Place.Apart
            ? PhraseCode.LeftApart.With()
            : place.With(view.Parties.First.Name, view.Parties.Second.Name);

    private static PhraseCode Shared(Item money) =>
        money.Pension ? PhraseCode.SharedPension : money.Value < 0 ? PhraseCode.SharedDebt : PhraseCode.SharedMoney;
}
