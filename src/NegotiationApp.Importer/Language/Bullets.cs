namespace NegotiationApp.Importer.Language;

/// <summary>The bullets, tick boxes and numbers that start the lines of a list.</summary>
internal static partial class Bullets
{
    private const string Marker =
        @"[•◦▪▫‣·・●○■□☐☑☒✓✔✅⬜⁃➤➢►→❖◆◇§\uF000-\uF0FF]\uFE0F?|\[[ xX✓]?\]|\([ xX]\)"
        + @"|[0-9]\uFE0F?\u20E3|(?:[\u2600-\u27BF\u2B50]|[\uD83C-\uD83E][\uDC00-\uDFFF])[\u200D\uFE0F]*(?=.*\p{L})";

    private const string Numbering =
        @"\(?(?:[0-9]{1,4}(?:\.[0-9]{1,2}(?=[.)]))*|[ivx]{2,5}|[IVX]{2,5}|I)(?:\.-|°?[.)])|[IVX]{1,4} [-–]|\(?[a-zA-Z]\)|[a-zA-D]\.";

    public static bool Start(string line) => Bullet().IsMatch(line);

    /// <summary>A bullet or a number that stands alone before a tab, as Word copies them.</summary>
    public static bool IsOne(string text) => LoneMarker().IsMatch(text);

    /// <summary>The same for "1." and "12.", and another for "a)" or a dash.</summary>
    public static string KindOf(string line) => string.Concat(Bullet().Match(line).Value
        .Select(mark => char.IsDigit(mark) ? '1' : char.IsUpper(mark) ? 'A' : char.IsLower(mark) ? 'a' : mark)
        .Distinct());

    public static string Without(string line) => Bullet().Replace(line, "");

    [GeneratedRegex($@"^(?:(?:[-*+–—>] |[-*](?=\p{{L}})|{Marker}|(?:{Numbering}) |[0-9]{{1,3}}[.)](?=\p{{L}})) ?)+")]
    private static partial Regex Bullet();

    [GeneratedRegex($@"^(?:[-*+–—>oØü]|{Marker}|{Numbering}|[A-Z][.)]|[IVX]{{1,5}}\.|[0-9]{{1,2}}\.[0-9]{{1,2}})$")]
    private static partial Regex LoneMarker();
}
