using System.Collections.Frozen;

namespace NegotiationApp.Importer.Language;

/// <summary>Looks texts up in vocabulary.txt.</summary>
internal static partial class Vocabulary
{
    private const int LongestPhrase = 4;
    private const int LongestText = 200;
    private const int ShortestAffix = 2;

    private static readonly ILookup<string, string> Sections = Load();

    private static readonly FrozenDictionary<string, Sense> Senses = Sections
        .Where(section => Enum.TryParse<Sense>(section.Key, out _))
        .SelectMany(section => section.Select(term => (Term: Key(term), Sense: Enum.Parse<Sense>(section.Key))))
        .GroupBy(entry => entry.Term, entry => entry.Sense)
        .ToFrozenDictionary(term => term.Key, term => term.Aggregate((one, other) => one | other));

    private static readonly (string Affix, Sense Sense)[] Starts =
        [.. Senses.Where(term => term.Key.EndsWith('*')).Select(term => (term.Key[..^1], term.Value))];

    private static readonly (string Affix, Sense Sense)[] Ends =
        [.. Senses.Where(term => term.Key.StartsWith('*')).Select(term => (term.Key[1..], term.Value))];

    private static readonly (string Term, Sense Sense)[] Unspaced =
        [.. Senses.Where(term => IsUnspaced(term.Key)).Select(term => (term.Key, term.Value))];

    private static readonly FrozenSet<string> PhraseStarts =
        Senses.Keys.Select(term => term.Split(' '))
            .Where(words => words.Length > 1)
            .Select(words => words[0])
            .ToFrozenSet();

    /// <summary>Each currency sign, with the codes that it can mean.</summary>
    public static FrozenDictionary<string, string[]> Currencies { get; } = Sections["Currencies"]
        .Select(entry => entry.Split(" = "))
        .ToFrozenDictionary(entry => entry[0], entry => entry[^1].Split(' '), StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// The terms of a section that is no <see cref="Sense"/>, as a pattern for <see cref="Bare"/> text.
    /// </summary>
    public static string AnyOf(string section) =>
        $"(?:{string.Join('|', Sections[section].Select(Key).OrderByDescending(term => term.Length))})";

    /// <summary>A section whose terms read "word = meaning".</summary>
    public static Dictionary<string, string> Pairs(string section) =>
        Sections[section].Select(entry => entry.Split(" = ")).ToDictionary(entry => entry[0], entry => entry[1]);

    /// <summary>Only its words, in lower case and without accents.</summary>
    public static string Bare(string text) => string.Join(' ', WordsOf(text));

    public static Gist Of(string text)
    {
        var words = WordsOf(text);
        var (terms, all, first) = (new List<Sense>(words.Count), Sense.None, Sense.None);
        for (var at = 0; at < words.Count;)
        {
            var (sense, length) = TermAt(words, at);
            terms.Add(sense);
            all |= sense;
            first = first == Sense.None && !sense.HasFlag(Sense.Filler) ? sense : first;
            at += length;
        }

        return new Gist(all, first, terms);
    }

    /// <summary>Programs run the words of a heading together, as in "pricepaid".</summary>
    public static string Apart(string heading)
    {
        const int shortestWord = 3;
        var isGlued =
            heading.Length is > 0 and < 30 && heading.All(char.IsAsciiLetterLower) && OfWord(heading) == Sense.None;
        var at = Enumerable
            .Range(shortestWord, isGlued ? Math.Max(heading.Length - shortestWord - 1, 0) : 0)
            .FirstOrDefault(at => Senses.ContainsKey(heading[..at]) && Senses.ContainsKey(heading[at..]));
        return at > 0 ? heading.Insert(at, " ") : heading;
    }

    /// <summary>Says that there is no value: "n/a", "?", a dash.</summary>
    public static bool IsBlank(string text) =>
        !text.Any(char.IsDigit) && (!text.Any(char.IsLetter) || Of(text).Is(Sense.Blank));

    public static List<string> WordsOf(string text)
    {
        var spaced = CamelHump().Replace(text.Shorten(LongestText), " ");
        return [.. Word().Matches(Accents.LowerWithout(spaced)).Select(match => match.Value)];
    }

    private static (Sense Sense, int Length) TermAt(List<string> words, int at)
    {
        var longest = PhraseStarts.Contains(words[at]) ? Math.Min(LongestPhrase, words.Count - at) : 1;
        for (var length = longest; length > 1; length--)
        {
            if (Senses.TryGetValue(string.Join(' ', words.GetRange(at, length)), out var sense))
            {
                return (sense, length);
            }
        }

        return (OfWord(words[at]), 1);
    }

    private static Sense OfWord(string word)
    {
        var sense = Senses.GetValueOrDefault(word);
        if (IsUnspaced(word))
        {
            var inside =
                Unspaced.Where(each => each.Term.Length > 1 && word.Contains(each.Term, StringComparison.Ordinal));
            return inside.Aggregate(sense, (all, each) => all | each.Sense);
        }

        foreach (var (end, meaning) in Ends)
        {
            sense |= word.Length > end.Length + ShortestAffix && word.EndsWith(end, StringComparison.Ordinal)
                ? meaning
                : 0;
        }

        foreach (var (start, meaning) in Starts)
        {
            sense |= word.StartsWith(start, StringComparison.Ordinal) ? meaning : 0;
        }

        // A lone letter, as in "Part B", and a currency, as in "Value EUR", leave a heading plain.
        return sense == Sense.None && (word.Length == 1 || Currencies.ContainsKey(word)) ? Sense.Filler : sense;
    }

    private static bool IsUnspaced(string word) =>
        word[0] is (>= '\u3040' and <= '\u9FFF') or (>= '\u1100' and <= '\u11FF');

    private static string Key(string term) =>
        $"{(term.StartsWith('*') ? "*" : "")}{string.Join(' ', WordsOf(term))}{(term.EndsWith('*') ? "*" : "")}";

    private static ILookup<string, string> Load()
    {
        using var file = new StreamReader(typeof(Vocabulary).Assembly.GetManifestResourceStream("vocabulary.txt")!);
        var (section, terms) = ("", new List<(string Section, string Term)>());
        while (file.ReadLine() is { } line)
        {
            if (line is ['[', .. var name, ']'])
            {
                section = name;
            }
            else if (line is [not '#', ..])
            {
                terms.AddRange(line.Split(", ").Select(term => (section, term)));
            }
        }

        return terms.ToLookup(entry => entry.Section, entry => entry.Term);
    }

    [GeneratedRegex(@"[\p{L}\p{Mc}]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex CamelHump();
}
