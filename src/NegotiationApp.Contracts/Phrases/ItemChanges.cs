namespace NegotiationApp.Contracts.Phrases;

internal static class ItemChanges
{
    /// <summary>"set its value to $5 and marked it …".</summary>
    public static Series Between(Item was, Item now, Estate estate, ByParty<string> names)
    {
        var value = now.Value is { } amount
            ? PhraseCode.ValueSet.With(new Sum(amount, estate.Currency))
            : PhraseCode.ValueCleared.With();
        var room = now.Category is null ? PhraseCode.RoomCleared : PhraseCode.RoomSet;
        (bool Differs, Phrase Change)[] fields =
        [
            (was.Name != now.Name, PhraseCode.Renamed.With(now.Name)),
            (was.Value != now.Value, value),
            (was.Quantity != now.Quantity, PhraseCode.QuantitySet.With(now.Quantity)),
            (was.Category != now.Category, room.With(now.Category)),
            (was.Notes != now.Notes, PhraseCode.NoteChanged.With()),
            ((was.ValueSource, was.ValuedOn) != (now.ValueSource, now.ValuedOn), PhraseCode.SourceChanged.With()),
            (was.Photo != now.Photo, (now.Photo is null ? PhraseCode.PhotoRemoved : PhraseCode.PhotoAdded).With()),
            (Marks(was) != Marks(now), PhraseCode.Marked.With(Places.Of(now, estate.Items, names))),
            (was.Reserve != now.Reserve, (now.Reserve is true ? PhraseCode.ReserveSet : PhraseCode.ReserveLifted).With()),
        ];
        return new Series([.. fields.Where(field => field.Differs).Select(field => field.Change)]);
    }

    private static (Place, int?, bool, bool, Party?, Party?, Party?) Marks(Item item) =>
        (item.Place, item.PartOf, item.Money, item.Pension, item.Holder, item.AwardedTo, item.CreditTo);
}
