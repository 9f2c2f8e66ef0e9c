namespace NegotiationApp.Web.Items;

internal static class Totals
{
    /// <summary>"3 items · listed at 1,200", and how many have no value, so that a total never misleads.</summary>
    public static string Describe(IReadOnlyCollection<int> side, SessionView view)
    {
        var values = side.Select(view.Items.ValueOf).OfType<decimal>().ToList();
        var count = Words.Count(side.Count, "item");
        var unvalued = values.Count < side.Count ? $" ({side.Count - values.Count} unpriced)" : "";
        return values.Count == 0 ? count : $"{count} · {view.Money(values.Sum())}{unvalued}";
    }

    /// <summary>The listed values' sum, unless none has one.</summary>
    public static string? Listed(IEnumerable<int> items, SessionView view) =>
        items.Select(view.Items.ValueOf).OfType<decimal>().ToList() is { Count: > 0 } values
            ? view.Money(values.Sum())
            : null;

    public static string? Own(IReadOnlyCollection<int> side, SessionView view)
    {
        if (view.Own?.Rating?.Amounts is not { Count: > 0 } amounts)
        {
            return null;
        }

        var given = amounts.Where(entry => side.Contains(entry.Item)).ToList();
        return $"Your amounts: {Money.Plain(given.Sum(entry => entry.Amount))}{(given.Count < side.Count ? $" + {side.Count - given.Count} unrated" : "")}";
    }
}
