namespace NegotiationApp.Documents.Past;

/// <summary>A listed value that sets a price is worth a second look if someone changed it along the way.</summary>
internal static class ChangedValues
{
    public static IEnumerable<string> In(SessionView view, Words words)
    {
        var (items, currency) = (view.Items, view.Estate.Currency);
        var shortfalls = Bundle.Of(view.SoFar!.Bundles.Together().Where(id => items.ShortfallOf(id) > 0));
        var setAPrice =
            items.Reserved | view.Parts.AtListed | items.Awarded.Plus(items.Credits).Together() | shortfalls;

        // A debt that was first listed without its minus sign has kept its figure.
        static decimal? Figure(Item line) => line.Total is { } total ? Math.Abs(total) : null;
        foreach (var line in setAPrice.SelectMany(items.Lot))
        {
            var before = view.History.FirstListed.Find(line.Id) is { } first ? Figure(first) : null;
            if (Figure(line) is not { } now || now == before)
            {
                continue;
            }

            yield return before is { } was
                ? words.Say(
                    "{0} counts at {1}, and was first listed at {2}.",
                    line.Name,
                    words.Money(now, currency),
                    words.Money(was, currency))
                : words.Say(
                    "{0} counts at {1}, a figure that was not on the first list.",
                    line.Name,
                    words.Money(now, currency));
        }
    }
}
