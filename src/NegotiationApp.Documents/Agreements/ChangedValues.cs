namespace NegotiationApp.Documents.Agreements;

/// <summary>A listed figure that sets a sum, or seems to, is worth a second look if someone changed it.</summary>
internal static class ChangedValues
{
    public static IEnumerable<string> In(SessionView view, Words words)
    {
        var (items, balance) = (view.Items, view.SoFar!);
        var counted = Bundle.Of(balance.Entries.Select(entry => entry.Charge?.Line).OfType<int>());
        var atListed = Bundle.Of(balance.Bundles.Together().Where(id => view.Facts.ValuationOf(id) is AtListedValue));
        var shortfalls = Bundle.Of(
            balance.Entries.Where(entry => entry.Reason == EntryReason.Shortfall).SelectMany(entry => entry.Items));
        var priced = view.Facts.AtAPrice - shortfalls;

        var traded = Bundle.Of(ChosenShares.In(view.Facts).Select(share => share.Item));
        foreach (var head in counted | atListed | priced | traded)
        {
            var valueCounts = (atListed | shortfalls | traded | items.Credits.Together()).Contains(head);
            var sentences = items.Lot(head).Select(line =>
                valueCounts || line.IsLoan ? Counting(line, view, words)
                : priced.Contains(head) ? NotCounting(line, view, words)
                : null);
            foreach (var sentence in sentences.OfType<string>())
            {
                yield return sentence;
            }
        }
    }

    private static string? Counting(Item line, SessionView view, Words words) => Figures(line, view, words) switch
    {
        ({ } now, { } was) => words.Say("{0} counts at {1}, and was first listed at {2}.", line.ShownName, now, was),
        ({ } now, null) => words.Say("{0} counts at {1}, a figure that was not on the first list.", line.ShownName, now),
        _ => null,
    };

    private static string? NotCounting(Item line, SessionView view, Words words) =>
        Figures(line, view, words) is ({ } now, { } was)
            ? words.Say(
                "{0} is listed at {1}, and was first listed at {2}. Its price stands.",
                line.ShownName,
                now,
                was)
            : null;

    /// <summary>Both are null if the figure has not changed.</summary>
    private static (string? Now, string? Was) Figures(Item line, SessionView view, Words words)
    {
        // A debt that was first listed without its minus sign has kept its figure.
        string? Figure(Item? item) =>
            item?.Total is { } total ? words.Money(Math.Abs(total), view.Estate.Currency) : null;

        var first = view.History.FirstListed.Find(line.WholeId);
        var (now, was) = (Figure(line), Figure(line.PieceOf is null || first is null ? first : first with { Quantity = line.Quantity }));
        return now == was ? default : (now, was);
    }
}
