namespace NegotiationApp.Web.Common;

internal static class Totals
{
    /// <summary>"3 items · listed at 1,200", and how many have no value, so that a total never misleads.</summary>
    public static string Describe(IReadOnlyCollection<int> side, SessionView view)
    {
        var values = side.Select(view.Items.ValueOf).OfType<decimal>().ToList();
        var count = Wording.Count(side.Count, "item");
        var unvalued = values.Count < side.Count ? $" + {side.Count - values.Count} without a value" : "";
        return values.Count == 0 ? count : $"{count} · {values.Sum():#,0.##}{unvalued}";
    }
}
