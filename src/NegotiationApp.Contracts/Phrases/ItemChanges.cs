namespace NegotiationApp.Contracts.Phrases;

internal static class ItemChanges
{
    /// <summary>"set its value to $5 and marked it …".</summary>
    public static Series Between(Item was, Item now, Estate estate, ByParty<string> names)
    {
        var value = now.Value is { } amount ? Term.ValueSet.With(new Sum(amount, estate.Currency)) : Term.ValueCleared.With();
        var room = now.Category is null ? Term.RoomCleared : Term.RoomSet;
        (bool Differs, Phrase Change)[] fields =
        [
            (was.Name != now.Name, Term.Renamed.With(now.Name)),
            (was.Value != now.Value, value),
            (was.Quantity != now.Quantity, Term.QuantitySet.With(now.Quantity)),
            (was.Category != now.Category, room.With(now.Category)),
            (was.Notes != now.Notes, Term.NoteChanged.With()),
            (was.Photo != now.Photo, (now.Photo is null ? Term.PhotoRemoved : Term.PhotoAdded).With()),
            (Marks(was) != Marks(now), Term.Marked.With(Places.Of(now, estate.Items, names))),
            (was.Reserve != now.Reserve, (now.Reserve is true ? Term.ReserveSet : Term.ReserveLifted).With()),
        ];
        return new Series([.. fields.Where(field => field.Differs).Select(field => field.Change)]);
    }

    private static (Place, int?, bool, bool, Party?, Party?, Party?) Marks(Item item) =>
        (item.Place, item.PartOf, item.Money, item.Pension, item.Holder, item.AwardedTo, item.CreditTo);
}
