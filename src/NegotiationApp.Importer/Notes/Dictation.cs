using NegotiationApp.Importer.Language;

namespace NegotiationApp.Importer.Notes;

/// <summary>Dictated text has no marks: "couch 350 dollars kitchen table 120 dollars". Each amount ends a thing.</summary>
internal static class Dictation
{
    private const int LongestDictation = 10_000;

    private const Sense OfALabel = Sense.Debt | Sense.Past | Sense.Present | Sense.Money | Sense.Net | Sense.Aside
        | Sense.Each | Sense.Total | Sense.Filler | Sense.Time | Sense.Hedge;

    private static readonly Regex AfterAnAmount = new(
        $@"(?<=[0-9] ?(?:(?:{Amount.FactorPattern}) )?{Amount.SignPattern}|\p{{Sc}}[0-9][0-9.,]{{0,15}}k?)(?<!,) (?:(?:and|then|und|dann|y|luego) )*(?=\p{{L}})",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    /// <summary>None, unless every piece is a thing with its price. "House $300,000 mortgage $180,000" is one line.</summary>
    public static List<NoteLine> ThingsIn(int number, string text)
    {
        if (text.Length > LongestDictation || text.Count(char.IsDigit) < 2 || AfterAnAmount.Split(text) is not { Length: > 1 } pieces)
        {
            return [];
        }

        var things = pieces.Select(piece => NoteLine.Parse(number, piece.TrimEnd('.'))).ToList();
        return things.TrueForAll(IsAThing) ? things : [];
    }

    private static bool IsAThing(NoteLine piece) => piece is { Price.Amount.Sign: not null, HasRivalPrices: false, Notes: null }
        && Vocabulary.Of(piece.Name).Terms is [.., var last] terms
        && terms.Any(term => (term & OfALabel) == 0)
        && (last & (Sense.Filler | Sense.Debt)) == 0;
}
