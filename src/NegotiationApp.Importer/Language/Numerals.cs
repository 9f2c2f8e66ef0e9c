namespace NegotiationApp.Importer.Language;

/// <summary>Digits and their marks in any script, made the ordinary ones. Every character keeps its position.</summary>
internal static class Numerals
{
    public static string Plain(string text) => Ascii.IsValid(text) ? text : string.Concat(text.Select(Plain));

    private static char Plain(char c) => c switch
    {
        >= '\uFF01' and <= '\uFF5E' => (char)(c - 0xFEE0),
        '\uFFE5' => '¥',
        '\u066B' => '.',
        '\u066C' or '\u060C' => ',',
        '’' => '\'',
        '−' or '▲' or '△' => '-',
        _ => char.IsDigit(c) ? (char)('0' + (int)char.GetNumericValue(c)) : c,
    };
}
