using System.IO.Compression;
using NegotiationApp.Documents.Importing.Sheets;

namespace NegotiationApp.Documents.Importing.Formats;

/// <summary>The little of a workbook's styles that changes what a cell means.</summary>
internal static class XlsxStyles
{
    // Excel's own limit.
    private const int Most = 65_490;

    public static List<(NumberStyle Number, Look Look)> Read(ZipArchiveEntry? entry)
    {
        var (formats, fonts) = (new Dictionary<int, NumberStyle>(), new List<Look>());
        var styles = new List<(NumberStyle, Look)>();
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
                    styles.Add((number, fonts.ElementAtOrDefault(part.Number("fontId") ?? 0)));
                }
            }

            if (name == "cellXfs")
            {
                break;
            }
        }

        return styles;
    }

    /// <summary>Reads a font, or the properties of a run of text. Word uses the same names.</summary>
    public static Look LookOf(XmlPart part) => part.Inside().Aggregate(Look.None, (look, name) => look | name switch
    {
        "b" when part.IsOn => Look.Bold,
        "strike" or "dstrike" when part.IsOn => Look.Struck,
        _ => Look.None,
    });
}
