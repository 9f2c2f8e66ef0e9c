namespace NegotiationApp.Importer.Language;

/// <summary>Quantities, in a cell of their own or beside a name.</summary>
internal static partial class Quantities
{
    private const int MostBeforeATitle = 24;

    private static readonly Regex Measure =
        new($@"^{Vocabulary.AnyOf("Measures")}\b|\b{Vocabulary.AnyOf("Streets")}\b");

    /// <summary>Whether the words after a number make it a size or an address.</summary>
    public static bool IsAMeasure(string after) => Measure.IsMatch(Vocabulary.Bare(after));

    public static int? Parse(string text) =>
        Alone().Match(Numerals.Plain(text)) is { Success: true } match ? Number(match) : null;

    /// <summary>Takes "2x" or "x2" off a name. "2x4 timber" and "BMW X5" keep theirs.</summary>
    public static (string Name, int? Quantity) Take(string text) =>
        text.Length < 1000
            && (Before().Match(text) is { Success: true } before
                ? before
                : After().Match(text)) is { Success: true } match
            && Number(match) > 0
            ? (text.Remove(match.Index, match.Length).Trim(), Number(match))
            : (text, null);

    /// <summary>Beside a price "each" or "for all", "4 chairs" and "Stools (3)" leave no doubt either.</summary>
    public static (string Name, int? Quantity) TakeBare(string text) =>
        Bare().Match(text) is { Success: true } match
            ? (text.Remove(match.Index, match.Length).Trim(), Number(match))
            : (text, null);

    /// <summary>"12 dining chairs", but not "6 ft ladder", "7 Wonders game" or "12 Mill Lane".</summary>
    public static (string Name, int? Quantity) TakeLeading(string text) =>
        text.Length < 1000
            && Leading().Match(text) is { Success: true, Groups: var parts } match
            && !IsAMeasure(parts["name"].Value)
            && (Number(match) == 1 || Plural().IsMatch(parts["name"].Value))
            && (Number(match) <= MostBeforeATitle
                || !parts["name"].Value.EndsWith('s')
                || char.IsLower(parts["name"].Value[0]))
            ? (parts["name"].Value, Number(match))
            : (text, null);

    private static int Number(Match match) =>
        int.Parse(string.Concat(match.Groups["n"].Value.Where(char.IsAsciiDigit)), CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^[x×]? ?(?<n>[0-9]{1,6}|[0-9]{1,3}[, ][0-9]{3})([.,]00?)? ?([x×]|pcs?\.?|pieces?|items?|units?|stk\.?|stück|st\.?|(?<= )\p{L}{3,}s|個|个|台|点)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Alone();

    [GeneratedRegex(@"^(?<n>[1-9][0-9]{0,2}) (?=\p{L})|(?<=\p{L}) \((?<n>[1-9][0-9]{0,2})\)$")]
    private static partial Regex Bare();

    [GeneratedRegex(@"^(?<n>[0-9]{1,4})( ?[xX×] | ?×|x(?=\p{Lu}))(?=[^\d\s]|\d+[""”])")]
    private static partial Regex Before();

    [GeneratedRegex(@"(?<=[^\d\s,])(,? [x×] ?(?<n>[0-9]{1,3})| \(([xX×] ?(?<n>[0-9]{1,3})|(?<n>[0-9]{1,3}) ?[xX×])\)|,? (?<n>[0-9]{1,3}) ?[x×])$")]
    private static partial Regex After();

    [GeneratedRegex(@"^(?<n>[1-9][0-9]{0,2}) (?<name>\p{L}.*)$")]
    private static partial Regex Leading();

    // English and German put the noun last, or before a preposition. Spanish and French put it first.
    [GeneratedRegex(@"(\p{L}[^s\W]s|\p{Lu}\p{Ll}+(e|n|er|el))(,|$| \(| (of|with|in|from|for|aus|mit) )|^\p{Ll}+s\b")]
    private static partial Regex Plural();
}
