namespace NegotiationApp.Importer.Language;

/// <summary>Dates are only ever put in order here, to find the latest of several figures.</summary>
internal static partial class Dates
{
    /// <summary>
    /// Null unless all are dates. Day and month are taken in the order that leaves the dates most nearly sorted.
    /// </summary>
    public static List<DateTime>? Of(IReadOnlyList<string> texts) => Words.All
        .Select(words => texts.Select(text => Parse(text, words.Culture)).TakeWhile(date => date is not null).ToList())
        .Where(dates => dates.Count == texts.Count)
        .Select(dates => dates.ConvertAll(date => date!.Value))
        .MinBy(Disorder);

    /// <summary>The part of a heading that says when, as in "Value at 31 Dec 2024".</summary>
    public static string In(string heading) =>
        DateInHeading().Match(heading.Shorten(200)) is { Success: true } found ? found.Value : heading;

    private static DateTime? Parse(string text, CultureInfo culture) => text switch
    {
        ['1' or '2', _, _, _] when int.TryParse(text, out var year) => new DateTime(year, 12, 31),
        _ when Amount.Parse(text) is not null => null,
        _ when DateTime.TryParse(text, culture, DateTimeStyles.AdjustToUniversal, out var date) => date,
        _ => DateTime.TryParse($"1 {text} 2000", culture, out var month) && !text.Any(char.IsDigit) ? month : null,
    };

    private static int Disorder(List<DateTime> dates)
    {
        var steps = dates.Zip(dates.Skip(1), (one, next) => next.CompareTo(one)).ToList();
        return Math.Min(steps.Count(step => step < 0), steps.Count(step => step > 0));
    }

    [GeneratedRegex(
        @"\d{1,4}[./-]\d{1,2}[./-]\d{2,4}|(\d{1,2}\.? )?\b(jan|feb|m[aä]r|apr|ma[yi]|ju[nl]|aug|sep|o[ck]t|nov|de[cz]|ene|abr|ago|dic)\p{L}*\.? (\d{1,2}, )?\d{4}|(19|20)\d\d",
        RegexOptions.IgnoreCase)]
    private static partial Regex DateInHeading();
}
