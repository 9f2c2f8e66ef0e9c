using System.Globalization;
using System.Text.RegularExpressions;

namespace NegotiationApp.Importer.Language;

/// <summary>Figures as dictation writes them: "forty five hundred", "tausendfünfhundert", "dos mil".</summary>
internal static class SpeltFigures
{
    // "Formula One" and "set of twelve" name no price.
    private const int Least = 20;
    private const int MostWords = 10;

    private static readonly Dictionary<string, int> Values = Vocabulary.Pairs("NumberWords")
        .ToDictionary(pair => pair.Key, pair => int.Parse(pair.Value, CultureInfo.InvariantCulture));

    // German writes a whole figure as one word.
    private static readonly Regex Figure = new($"^(?:(?<word>{string.Join('|', Values.Keys.OrderByDescending(word => word.Length))}) ?)+$");

    /// <summary>The words before a figure that ends the text, and that figure. A currency may follow it.</summary>
    public static (string Before, decimal Value)? AtTheEndOf(string text)
    {
        var words = text.TrimEnd('.', ' ').Split(' ');
        words = Vocabulary.Currencies.ContainsKey(words[^1]) ? words[..^1] : words;
        for (var first = Math.Max(1, words.Length - MostWords); first < words.Length; first++)
        {
            if (Figure.Match(Vocabulary.Bare(string.Join(' ', words[first..]))) is { Success: true } figure
                && !words[first..].Any(word => word.Any(char.IsDigit)))
            {
                var value = Sum(figure.Groups["word"].Captures.Select(word => Values[word.Value]));
                return value >= Least ? (string.Join(' ', words[..first]), value) : null;
            }
        }

        return null;
    }

    private static decimal Sum(IEnumerable<int> words)
    {
        var (done, open) = (0m, 0m);
        foreach (var word in words)
        {
            (done, open) = word switch
            {
                >= 1000 => (done + (Math.Max(open, 1) * word), 0),
                100 when open < 100 => (done, Math.Max(open, 1) * word),
                _ => (done, open + word),
            };
        }

        return done + open;
    }
}
