using PdfSharp.Drawing;
using PdfSharp.Fonts;

namespace NegotiationApp.Documents.Agreements;

/// <summary>
/// The shipped font, which covers Latin, Greek and Cyrillic. A server cannot be counted on to have any.
/// </summary>
internal sealed class PdfFonts : IFontResolver
{
    static PdfFonts() => GlobalFontSettings.FontResolver = new PdfFonts();

    public static XFont Of(double size, bool bold = false) =>
        new("Noto Sans", size, bold ? XFontStyleEx.Bold : XFontStyleEx.Regular);

    /// <summary>The text, with each character that the font lacks written as its code point rather than lost.</summary>
    public static string Printable(string text, XFont font) => string.Concat(text.EnumerateRunes().Select(rune =>
        rune.Value == '−'
            ? "–"
            : Rune.IsControl(rune)
                ? " "
                : GlyphHelper.GlyphIndexFromCodePoint(rune.Value, font) == 0
                    ? $"[U+{rune.Value:X4}]"
                    : rune.ToString()));

    public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) =>
        new(bold ? "NotoSans-Bold.ttf" : "NotoSans-Regular.ttf");

    public byte[] GetFont(string faceName)
    {
        using var font = typeof(PdfFonts).Assembly.GetManifestResourceStream(faceName)!;
        var bytes = new byte[font.Length];
        font.ReadExactly(bytes);
        return bytes;
    }
}
