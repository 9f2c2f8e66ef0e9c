namespace NegotiationApp.Web.Lists;

internal static class LineSummary
{
    /// <summary>Describes a line by the fields in which it differs from another version of it.</summary>
    public static string Of(Item line, Item? other, SessionView view, Words words)
    {
        string Amount(decimal? value) =>
            value is { } known ? Money.Unbroken(words.Money(known, view.Estate.Currency)) : words.Say("no value");
        string?[] Fields(Item item) =>
        [
            item.CountedName,
            Amount(item.Total),
            words[Places.Of(item, view)],
            item.Reserve is true ? words.Say("Not for less than this") : words.Say("no reserve"),
            item.Category ?? words.Say("no room"),
            item.Notes ?? words.Say("no note"),
            words[new Sentences(item.ValueSource ?? words.Say("no source"), item.ValuedOn)],
            item.Photo is null ? words.Say("no photo") : item.Photo == line.Photo ? words.Say("a photo") : "",
        ];

        var differing =
            other is null ? [Amount(line.Total)] : Fields(line).Where((field, at) => field != Fields(other)[at]);
        return string.Join(", ", differing);
    }
}
