using System.IO.Compression;
using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Formats;

/// <summary>The looks that a style or a run turns on and off. It leaves the others as they were.</summary>
internal readonly record struct Switches(Look On, Look Off)
{
    /// <summary>Takes in the element that the part is at, if it is about a look.</summary>
    public Switches With(string element, XmlPart part)
    {
        var look = element switch
        {
            "b" => Look.Bold,
            "strike" or "dstrike" => Look.Struck,
            "vanish" => Look.Hidden,
            "vertAlign" when part["val"] == "superscript" => Look.Raised,
            _ => Look.None,
        };
        return look == Look.None ? this : part.IsOn ? new(On | look, Off) : new(On, Off | look);
    }

    public Look Over(Look inherited) => (inherited & ~Off) | On;
}

/// <summary>What a Word document's styles say of the text that has them.</summary>
internal sealed partial class DocxStyles
{
    private const int Most = 5000;
    private const int LongestChain = 20;
    private const int BodyTextLevel = 9;

    private readonly Dictionary<string, Style> styles = [];

    public DocxStyles(ZipArchiveEntry? entry)
    {
        using var part = entry is null ? null : new XmlPart(entry);
        foreach (var _ in part?.Each("style").Take(Most) ?? [])
        {
            var id = (part!["styleId"] ?? "").Shorten(Limits.Title);
            styles[id] = Read(part);
        }
    }

    public static ParagraphStyle KindAtLevel(int? outline) =>
        outline < BodyTextLevel ? ParagraphStyle.Heading : ParagraphStyle.Plain;

    public Look LookOf(string? id) =>
        Chain(id).Reverse().Aggregate(Look.None, (look, style) => style.Switches.Over(look));

    /// <summary>A style's id is in its author's language, so it only counts if the style itself is missing.</summary>
    public ParagraphStyle KindOf(string id) => styles.ContainsKey(id)
        ? Chain(id).Select(style => style.Kind).FirstOrDefault(kind => kind is not null) ?? ParagraphStyle.Plain
        : KindNamed(id) ?? ParagraphStyle.Plain;

    private static Style Read(XmlPart part)
    {
        var style = new Style(null, null, default);
        foreach (var name in part.Inside())
        {
            style = name switch
            {
                "name" => style with { Kind = KindNamed(part["val"] ?? "") },
                "basedOn" => style with { BasedOn = part["val"]?.Shorten(Limits.Title) },
                "outlineLvl" when style.Kind != ParagraphStyle.Title =>
                    style with { Kind = KindAtLevel(part.Number("val")) },
                "numPr" => style with { Kind = style.Kind ?? ParagraphStyle.Listed },
                _ => style with { Switches = style.Switches.With(name, part) },
            };
            if (name is "rPrChange" or "pPrChange" or "tblStylePr")
            {
                part.Skip();
            }
        }

        return style;
    }

    private static ParagraphStyle? KindNamed(string name) => name switch
    {
        "Title" or "Titel" or "Subtitle" => ParagraphStyle.Title,
        _ when name.StartsWith("List", StringComparison.Ordinal) => ParagraphStyle.Listed,
        _ => HeadingName().IsMatch(name) ? ParagraphStyle.Heading : null,
    };

    private IEnumerable<Style> Chain(string? id)
    {
        for (var step = 0; step < LongestChain && styles.TryGetValue(id ?? "", out var style); step++)
        {
            yield return style;
            id = style.BasedOn;
        }
    }

    // Word leaves letters with accents out of an id.
    [GeneratedRegex("^(heading|berschrift|ttulo|titre|titolo|kop) ?[1-9]$", RegexOptions.IgnoreCase)]
    private static partial Regex HeadingName();

    private sealed record Style(ParagraphStyle? Kind, string? BasedOn, Switches Switches);
}
