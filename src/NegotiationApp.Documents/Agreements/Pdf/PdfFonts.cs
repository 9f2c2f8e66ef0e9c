using PdfSharp.Drawing;
using PdfSharp.Fonts;

namespace NegotiationApp.Documents.Agreements.Pdf;

/// <summary>
/// The shipped font, which covers Latin, Greek and Cyrillic. A server cannot be counted on to have any.
/// </summary>
internal sealed class PdfFonts : IFontResolver
{
    static PdfFonts() => GlobalFontSettings.FontResolver = new PdfFonts();

    public static XFont Of(double size, bool bold = false) =>
        new("Noto Sans", size, bold ? XFontStyleEx.Bold : XFontStyleEx.Regular);

    public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) =>
        new(bold ? PdfGlyphs.Bold : PdfGlyphs.Regular);

    public byte[] GetFont(string faceName) => PdfGlyphs.FontFile(faceName);
}
