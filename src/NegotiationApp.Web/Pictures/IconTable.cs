using System.Text.RegularExpressions;
using NegotiationApp.Importer.Language;

namespace NegotiationApp.Web.Pictures;

/// <summary>Chooses an icon for a thing from its name, by the words in icons.txt.</summary>
internal static partial class IconTable
{
    private const int LongestPhrase = 4;

    // Shorter endings would match by chance: "Hering" is no ring.
    private const int ShortestEnding = 5;

    private static readonly string[] Plurals = ["", "s", "es", "e", "n", "en", "er", "sammlung", "nsammlung"];

    // These short words end so many German compounds that they are safe too.
    private static readonly HashSet<string> ShortEndings =
        ["bett", "sofa", "uhr", "bild", "buch", "glas", "topf", "haus", "boot", "zelt", "sage", "vase", "ofen", "rad"];

    private static readonly Dictionary<string, (string Icon, Tongue Tongues)> ByName = Read();

    [Flags]
    private enum Tongue
    {
        English = 1,
        German = 2,
        Spanish = 4,
    }

    public static IEnumerable<string> Icons => ByName.Values.Select(entry => entry.Icon);

    /// <summary>Null if no word of the name is known.</summary>
    public static string? For(string name)
    {
        // What a thing is comes before "of", "with" or a comma. What follows counts only if that says nothing.
        var (words, start) = (Vocabulary.WordsOf(name), 0);
        var sections = Punctuation().Split(name).SelectMany(part => Link().Split(part)).Select(Vocabulary.WordsOf);
        foreach (var section in sections.Where(section => section.Count > 0))
        {
            start = Math.Max(start, words.IndexOf(section[0], start));
            var found = Enumerable.Range(start, section.Count).SelectMany(at => MatchesAt(words, at)).ToList();
            if (found.Count > 0)
            {
                return Head(found).Icon;
            }
        }

        return null;
    }

    // A phrase beats a word. Spanish names the thing first, and English and German last: a "piano stool" is a stool.
    private static Hit Head(List<Hit> found)
    {
        var longest = found.FindAll(hit => hit.Words == found.Max(other => other.Words));
        return longest[0].Tongues == Tongue.Spanish ? longest[0] : longest[^1];
    }

    private static IEnumerable<Hit> MatchesAt(List<string> words, int at)
    {
        for (var count = Math.Min(LongestPhrase, words.Count - at); count > 0; count--)
        {
            var phrase = string.Join(' ', words.GetRange(at, count));
            if ((Known(phrase) ?? (count == 1 ? ByEnding(phrase) : null)) is var (icon, tongues))
            {
                return [new Hit(icon, tongues, count)];
            }
        }

        return [];
    }

    private static (string, Tongue)? Known(string text) =>
        Singulars(text).FirstOrDefault(ByName.ContainsKey) is { } name ? ByName[name] : null;

    private static (string, Tongue)? ByEnding(string word) => (
        from cut in Enumerable.Range(2, Math.Max(0, word.Length - 4))
        from ending in Singulars(word[cut..])
        where ending.Length >= ShortestEnding || ShortEndings.Contains(ending)
        where ByName.TryGetValue(ending, out var entry) && entry.Tongues.HasFlag(Tongue.German)
        select ((string, Tongue)?)ByName[ending]).FirstOrDefault();

    private static IEnumerable<string> Singulars(string text) => Plurals
        .Where(plural => text.EndsWith(plural, StringComparison.Ordinal))
        .Select(plural => text[..^plural.Length]);

    private static Dictionary<string, (string, Tongue)> Read()
    {
        using var file = new StreamReader(typeof(IconTable).Assembly.GetManifestResourceStream("icons.txt")!);
        var entries =
            from line in file.ReadToEnd().Split('\n')
            where line.Length > 0 && line[0] != '#'
            let columns = line.Split('|', StringSplitOptions.TrimEntries)
            from tongue in Enum.GetValues<Tongue>().Index()
            from name in columns[tongue.Index + 1].Split(", ", StringSplitOptions.RemoveEmptyEntries)
            group (Icon: columns[0], Tongue: tongue.Item) by name;
        return entries.ToDictionary(
            same => same.Key,
            same => (same.First().Icon, same.Aggregate((Tongue)0, (all, entry) => all | entry.Tongue)));
    }

    [GeneratedRegex(@"[,;:(/&+]")]
    private static partial Regex Punctuation();

    [GeneratedRegex(@"\b(?:of|with|and|from|for|in|on|at|mit|und|vo[nm]|aus|für|im|de|del|con|y|en|para)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Link();

    private sealed record Hit(string Icon, Tongue Tongues, int Words);
}
