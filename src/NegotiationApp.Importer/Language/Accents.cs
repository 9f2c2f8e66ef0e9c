namespace NegotiationApp.Importer.Language;

internal static partial class Accents
{
    // Normalization does nothing on a host without ICU, and never takes the stroke off "ł".
    private const string Accented = "àáâãäåçèéêëìíîïñòóôõöùúûüýÿāăąćĉċčďēĕėęěĝğġģĥĩīĭįĵķĺļľńņňōŏőŕŗřśŝşšţťũūŭůűųŵŷźżžł";
    private const string Bare = "aaaaaaceeeeiiiinooooouuuuyyaaaccccdeeeeegggghiiiijklllnnnooorrrssssttuuuuuuwyzzzl";

    /// <summary>"Préstamo" becomes "prestamo".</summary>
    public static string LowerWithout(string text) => Ascii.IsValid(text)
        ? text.ToLowerInvariant()
        : string.Concat(
            Mark().Replace(text.Normalize(NormalizationForm.FormD), "").ToLowerInvariant().Select(Unaccented));

    private static char Unaccented(char letter) =>
        Accented.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var at ? Bare[at] : letter;

    [GeneratedRegex(@"\p{Mn}")]
    private static partial Regex Mark();
}
