namespace NegotiationApp.Documents.Agreements;

internal static class SheetText
{
    public static AmountsTable Of(BalanceSheet sheet, SessionView view, Words words) => new(
        words.Say("Balance sheet"),
        [.. sheet.Lines.Select(line => new AmountsRow(words[line.Label], [.. line.Amounts]))],
        sheet.Net is { } net ? new(words[PhraseCode.NetTotal], [.. net]) : null,
        [.. words.NotesOn(sheet, view.Estate.Currency)])
    {
        Percentages = sheet.Percentages is { } parts
            ? new(words.Say("Part of the total"), [.. parts.Select(part => words.Say("{0:0.#}%", part))])
            : null,
    };

    /// <summary>What stands under a balance sheet: all that its two columns leave out.</summary>
    public static IEnumerable<string> NotesOn(this Words words, BalanceSheet sheet, Currency currency)
    {
        if (sheet.WhyNotByTheShares is { } differs)
        {
            yield return words[differs];
        }

        if (sheet.Lines.Any(line => line.Row is SheetRow.SoldThing or SheetRow.ThingSoldLater or SheetRow.Sold))
        {
            yield return words.Say("What a sale brings is only a guide: it goes by today's listed figures, before costs.");
        }

        if (sheet.Outside.Count > 0)
        {
            var lines = sheet.Outside.Select(line => $"{words[line.Row.Code()]}: {words.Money(line.Amount, currency)}.");
            yield return string.Join(' ', lines);
        }

        if (sheet.WhyNoNet is { } why)
        {
            yield return words[why];
        }
        else if (sheet.Unpriced > 0)
        {
            yield return words.Say(
                "{0:# thing|# things} without a listed value cannot be counted here.", sheet.Unpriced);
        }
    }
}
