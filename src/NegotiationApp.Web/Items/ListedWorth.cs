namespace NegotiationApp.Web.Items;

internal static class ListedWorth
{
    /// <summary>"3 items · listed at 1,200", and how many have no value, so that a total never misleads.</summary>
    public static string Describe(Words words, IReadOnlyCollection<int> side, SessionView view)
    {
        // A shortfall counts as nothing only while its thing is being judged. A result shows it, as the documents do.
        var isJudged = view.Prompt is not null || view.Outcome?.Bundles is null;
        var values = side.Select(id => isJudged && view.Pile.Contains(id) ? view.Items.WorthOf(id) : view.Items.ValueOf(id))
            .OfType<decimal>()
            .ToList();
        var count = words.Say("{0:# item|# items}", side.Count);
        var total = Money.Unbroken(words.Money(values.Sum(), view.Estate.Currency));
        return values.Count == 0 ? count
            : values.Count == side.Count ? $"{count} · {total}"
            : words.Say("{0} · {1} ({2} unpriced)", count, total, side.Count - values.Count);
    }

    /// <summary>A handful needs no count.</summary>
    public static string? OfAHandful(Words words, IReadOnlyCollection<int> side, SessionView view) =>
        side.Count(id => view.Items.WorthOf(id) is not null) is var valued && valued > 0 && valued < side.Count
            ? Describe(words, side, view)
            : Listed(words, side, view);

    /// <summary>The listed values' sum, unless none has one.</summary>
    public static string? Listed(Words words, IEnumerable<int> items, SessionView view) =>
        items.Select(view.Items.WorthOf).OfType<decimal>().ToList() is { Count: > 0 } values
            ? words.Money(values.Sum(), new Currency(view.Currency))
            : null;

    public static string? Own(Words words, IReadOnlyCollection<int> side, SessionView view)
    {
        if (view.Own?.Rating?.Amounts is not { Count: > 0 } amounts)
        {
            return null;
        }

        var given = amounts.Where(entry => side.Contains(entry.Item)).ToList();
        var total = Money.Plain(words, given.Sum(entry => entry.Amount));
        return given.Count < side.Count
            ? words.Say("Your amounts: {0} + {1} unrated", total, side.Count - given.Count)
            : words.Say("Your amounts: {0}", total);
    }

    /// <summary>What a thing's loans take off its value. Null if it has none, or no value.</summary>
    public static string? Loans(Words words, int thing, SessionView view)
    {
        if (view.Items.OwedOn(thing) is not (> 0 and var loans) || view.Items.ValueOf(thing) is not { } net)
        {
            return null;
        }

        string InMoney(decimal amount) => Money.Unbroken(words.Money(amount, view.Estate.Currency));
        var figures = words.Say("{0}, less {1} owed.", InMoney(net + loans), InMoney(loans));
        return net < 0 && !view.Deals.BoughtSingly.Contains(thing)
            ? $"{figures} {words.Say("Count it as nothing: you share the shortfall of {0}, whoever has it.", InMoney(-net))}"
            : figures;
    }

    public static IEnumerable<int> DearestFirst(IEnumerable<int> things, SessionView view) =>
        things.OrderByDescending(id => Math.Max(view.Items[id].Total ?? 0, view.Items.OwedOn(id)));
}
