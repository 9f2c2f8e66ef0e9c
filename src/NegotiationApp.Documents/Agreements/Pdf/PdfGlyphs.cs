using System.Buffers.Binary;
using System.Collections.Frozen;

namespace NegotiationApp.Documents.Agreements.Pdf;

/// <summary>
/// Which characters the shipped font can draw. This reads the font files itself, because asking PDFsharp would mean
/// waiting for whichever PDF is being written.
/// </summary>
internal static class PdfGlyphs
{
    public const string Regular = "NotoSans-Regular.ttf";
    public const string Bold = "NotoSans-Bold.ttf";

    private static readonly FrozenSet<int> Drawn =
        Characters(FontFile(Regular)).Intersect(Characters(FontFile(Bold))).ToFrozenSet();

    public static bool CanDraw(string? text)
    {
        foreach (var rune in (text ?? "").EnumerateRunes())
        {
            if (!Drawn.Contains(rune.Value) && StandIn(rune) is null)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The text, with each character that the font lacks written as its code point rather than lost.</summary>
    public static string Printable(string text) => string.Concat(text.EnumerateRunes().Select(rune =>
        StandIn(rune) ?? (Drawn.Contains(rune.Value) ? rune.ToString() : $"[U+{rune.Value:X4}]")));

    public static byte[] FontFile(string name)
    {
        using var font = typeof(PdfGlyphs).Assembly.GetManifestResourceStream(name)!;
        var bytes = new byte[font.Length];
        font.ReadExactly(bytes);
        return bytes;
    }

    private static string? StandIn(Rune rune) => rune.Value switch
    {
        '−' => "–",

        // Marks of direction, which have no shape.
        0x200E or 0x200F or (>= 0x202A and <= 0x202E) or (>= 0x2066 and <= 0x2069) => "",
        _ => Rune.IsControl(rune) ? " " : null,
    };

    /// <summary>What has a glyph in the font's 'cmap' subtable of format 4, which covers the basic plane.</summary>
    private static IEnumerable<int> Characters(byte[] font)
    {
        int Short(int at) => BinaryPrimitives.ReadUInt16BigEndian(font.AsSpan(at));
        int Long(int at) => BinaryPrimitives.ReadInt32BigEndian(font.AsSpan(at));

        var cmap = Long(8 + Enumerable.Range(0, Short(4))
            .Select(table => 12 + (16 * table))
            .First(entry => font.AsSpan(entry).StartsWith("cmap"u8)));
        var map = Enumerable.Range(0, Short(cmap + 2))
            .Select(subtable => cmap + Long(cmap + 8 + (8 * subtable)))
            .First(subtable => Short(subtable) == 4);

        // Four arrays of this many bytes follow, each with an entry for every run of characters.
        var size = Short(map + 6);
        var (ends, starts) = (map + 14, map + 16 + size);
        var (deltas, offsets) = (starts + size, starts + (2 * size));
        for (var run = 0; run < size; run += 2)
        {
            var (start, delta, offset) = (Short(starts + run), Short(deltas + run), Short(offsets + run));
            for (var code = start; code <= Short(ends + run); code++)
            {
                var glyph = offset == 0 ? code : Short(offsets + run + offset + (2 * (code - start)));
                if (glyph != 0 && (ushort)(glyph + delta) != 0)
                {
                    yield return code;
                }
            }
        }
    }
}
