namespace NegotiationApp.Importer.Language;

/// <summary>Tells the words of a letter, a chat or a page's margin from the names of things.</summary>
internal static partial class Chatter
{
    private const int ShortestSentence = 5;

    private static readonly Regex Greeting = new($@"^{Vocabulary.AnyOf("Greetings")}( \w+){{0,3}}$");
    private static readonly Regex Closing = new($@"^{Vocabulary.AnyOf("Closings")}( \w+){{0,2}}$");
    private static readonly Regex Placeholder = new($@"\b{Vocabulary.AnyOf("Placeholders")}\b");
    private static readonly Regex Talk = new($@"\b{Vocabulary.AnyOf("Talk")}\b");
    private static readonly Regex Reply = new($@"^({Vocabulary.AnyOf("Replies")} ?)+$");
    private static readonly Regex Label = new($@"^{Vocabulary.AnyOf("LetterLabels")}$");

    /// <summary>No list has such a line, even if there is a number in it.</summary>
    public static bool IsNeverAThing(string text) => IsPageMark(text)
        || Placeholder.IsMatch(Vocabulary.Bare(text))
        || (text.Length <= Mention.LongestLine && Contact().IsMatch(text))
        || (text.Split(':', 2) is [var label, [_, ..]] && Label.IsMatch(Vocabulary.Bare(label)));

    /// <summary>For a line with no price.</summary>
    public static bool IsTalk(string text)
    {
        var bare = Vocabulary.Bare(text);
        var (words, end) = (bare.Count(letter => letter == ' ') + 1, LastMark(text));
        var talk = Talk.Count(bare);
        return Reply.IsMatch(bare)
            || IsClosing(text)
            || IsGreeting(text)
            || (talk > 0 && words >= ShortestSentence && end is '.' or '!' or '?' or ':')
            || (talk > 1 && Talk.Match(bare).Index == 0);
    }

    /// <summary>"Hello Kitty lamp" is no greeting, since it lacks the comma.</summary>
    public static bool IsGreeting(string text) => text.Split(',', '!', ':') is [var first, ..] and var clauses
        && Greeting.IsMatch(Vocabulary.Bare(first))
        && (clauses.Length > 1 || Vocabulary.WordsOf(first).Count <= 2);

    /// <summary>What follows it is a signature.</summary>
    public static bool IsClosing(string text) => text is "--" or "-- "
        || (Closing.Match(Vocabulary.Bare(text)) is { Success: true } closing
            && (!closing.Groups[1].Success || LastMark(text) is ',' or '!'));

    public static bool IsPageMark(string text) => text.Length <= Limits.ItemName && PageMark().IsMatch(text);

    private static char LastMark(string text) =>
        text.LastOrDefault(c => char.IsLetterOrDigit(c) || char.IsPunctuation(c));

    [GeneratedRegex(
        @"\b(page|sheet|seite|p[aá]gina|blatt|p[aá]g\.) \d{1,3}( ?(of|von|de|sur|/) ?\d{1,3}\b| ?$)|^[-–] ?\d{1,3} ?[-–]$|^\d{1,2}/\d{1,2}$",
        RegexOptions.IgnoreCase)]
    private static partial Regex PageMark();

    // A time of day, an address for mail or the web, a telephone number, or the date of printing.
    [GeneratedRegex(
        @"^[^\p{Sc}]*(?<![\d:])\d{1,2}:\d\d(:\d\d)?(\s?([ap]\.?m\.?|uhr))?\]?$|^[^\p{Sc}]*\w@[\w-]+\.\w[^\p{Sc}]*$|^(https?://|www\.)\S+$"
        + @"|^((tel|phone|mobile?|fax|telefon|tel[eé]fono|m[oó]vil)\b[.: ]*\+?|\+)\(?\d[\d ()/.-]{8,}$"
        + @"|^(printed|gedruckt|impreso|generated|exported|date downloaded|as of|as at|stand)\b\D{0,15}\d{1,4}\W.*\d{2}",
        RegexOptions.IgnoreCase)]
    private static partial Regex Contact();
}
