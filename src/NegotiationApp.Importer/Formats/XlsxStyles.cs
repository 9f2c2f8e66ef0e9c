using System.IO.Compression;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Formats;

internal sealed record CellStyle(NumberStyle Number, Look Look = Look.None, int Indent = 0)
{
    public static CellStyle Plain { get; } = new(NumberStyle.General);
}

/// <summary>The little of a workbook's styles that changes what a cell means.</summary>
internal static class XlsxStyles
{
    // Excel's own limits.
    private const int Most = 65_490;
    private const int MostIndent = 250;

    public static List<CellStyle> Read(ZipArchiveEntry? entry)
    {
        var (formats, fonts) = (new Dictionary<int, NumberStyle>(), new List<Look>());
        var styles = new List<CellStyle>();
        using var part = entry is null ? null : new XmlPart(entry);
        foreach (var name in part?.Inside() ?? [])
        {
            var inner = name switch { "numFmts" => "numFmt", "fonts" => "font", "cellXfs" => "xf", _ => null };
            foreach (var element in inner is null ? [] : part!.Each(inner).Take(inner == "numFmt" ? 1000 : Most))
            {
                var format = part!.Number("numFmtId") ?? 0;
                if (element == "numFmt")
                {
                    formats[format] = NumberStyle.Of(format, part["formatCode"]);
                }
                else if (element == "font")
                {
                    fonts.Add(LookOf(part));
                }
                else
                {
                    var number = formats.GetValueOrDefault(format) ?? NumberStyle.Of(format, null);
                    var look = fonts.ElementAtOrDefault(part.Number("fontId") ?? 0);
                    var indent = part.Each("alignment").Max(_ => part.Number("indent")) ?? 0;
                    styles.Add(new CellStyle(number, look, Math.Min(indent, MostIndent)));
                }
            }

            if (name == "cellXfs")
            {
                break;
            }
        }

        return styles;
    }

    /// <summary>Reads a font, or the properties of a run of text.</summary>
    public static Look LookOf(XmlPart part) => part.Inside().Aggregate(Look.None, (look, name) => look | name switch
    {
        "b" when part.IsOn => Look.Bold,
        "strike" or "dstrike" when part.IsOn => Look.Struck,
        "vertAlign" when part["val"] == "superscript" => Look.Raised,
        _ => Look.None,
    });
}
