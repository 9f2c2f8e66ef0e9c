using System.IO.Compression;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Formats;

/// <summary>Streams a Word document as it shows with every tracked change accepted.</summary>
internal sealed class Docx(XmlPart part, DocxStyles styles, Intake intake)
{
    private static readonly string[] Margins = ["header", "footer", "footnotes", "endnotes"];

    private readonly DocumentParts parts = new(intake);
    private Look ofTable;

    // The depth of the element, such as an empty form control, inside which no text counts.
    private int? silentBelow;

    public static List<Sheet> Read(ZipArchiveEntry document, Intake intake)
    {
        var styles = document.Archive.Related(document.FullName).Of("styles") ?? document.Archive.Find("styles.xml");
        using var part = new XmlPart(document);
        var sheets = new Docx(part, new DocxStyles(styles), intake).ReadBody();
        foreach (var margin in document.Archive.Entries.Where(entry => Margins.Any(entry.Name.StartsWith) && entry.Name.EndsWith(".xml", StringComparison.Ordinal)))
        {
            using var beside = new XmlPart(margin);
            new Docx(beside, new DocxStyles(null), intake).ReadAside();
        }

        return sheets;
    }

    private List<Sheet> ReadBody()
    {
        foreach (var name in Elements())
        {
            if (name == "tbl")
            {
                parts.AddTable(ReadTable());
            }
            else if (name == "p")
            {
                var text = new RichText();
                var (style, level) = ReadParagraph(text);
                parts.AddParagraph(text, style, level);
            }
        }

        return parts.ToSheets();
    }

    private void ReadAside()
    {
        foreach (var _ in Elements().Where(name => name == "p"))
        {
            var text = new RichText();
            ReadParagraph(text);
            intake.LeaveUnused(text.Shown().Text);
        }
    }

    /// <summary>Those inside the current one, without earlier versions, tab stops and second copies.</summary>
    private IEnumerable<string> Elements()
    {
        foreach (var name in part.Inside())
        {
            silentBelow = part.Depth <= silentBelow ? null : silentBelow;
            if (name is "sdtPr" or "trPr")
            {
                var owner = part.Depth - 1;
                foreach (var property in part.Inside())
                {
                    var silences =
                        property is "showingPlcHdr" or "hidden" or "del" && part.IsOn && part.Depth == owner + 2;
                    silentBelow ??= silences ? owner : null;
                    yield return property;
                }
            }
            else if (name is "tabs" or "del" or "moveFrom" or "Fallback"
                || name.EndsWith("PrChange", StringComparison.Ordinal))
            {
                part.Skip();
            }
            else
            {
                yield return name;
            }
        }
    }

    private Grid ReadTable()
    {
        var (grid, line, column) = (new Grid(intake), parts.Line, 0);
        var mergedFrom = new Dictionary<int, int>();
        foreach (var name in Elements())
        {
            switch (name)
            {
                case "tblStyle":
                    ofTable = styles.LookOf(part["val"]);
                    break;
                case "tr":
                    (line, column) = (parts.NextLine(), 0);
                    break;
                case "gridBefore":
                    column = Span();
                    break;
                case "tc":
                    var (cell, across, continues) = ReadCell();
                    var top = continues ? mergedFrom.GetValueOrDefault(column, line) : mergedFrom[column] = line;
                    grid.Put(line, column, cell);
                    grid.Merge(top, column, line - top + 1, across);
                    column = Math.Min(column + across, Row.MostColumns);
                    break;
            }
        }

        ofTable = Look.None;
        return grid;
    }

    private (Cell Cell, int Across, bool Continues) ReadCell()
    {
        var (text, across, continues) = (new RichText(), 1, false);
        foreach (var name in Elements())
        {
            across = name == "gridSpan" ? Span() : across;
            continues |= name == "vMerge" && part["val"] != "restart";
            if (name == "p")
            {
                ReadParagraph(text);
                text.Add("\n");
            }
            else if (name == "tbl")
            {
                parts.AddTable(ReadTable());
            }
        }

        return (text.ToCell(), across, continues);
    }

    private (ParagraphStyle Style, int Level) ReadParagraph(RichText text)
    {
        var (style, level) = (ParagraphStyle.Plain, 0);
        var (ofParagraph, ofRun, switches) = (Look.None, Look.None, default(Switches));

        // A look that two kinds of style both turn on is off again.
        Look Now() => silentBelow is null ? switches.Over(ofTable ^ ofParagraph ^ ofRun) : Look.Hidden;
        foreach (var name in Elements())
        {
            switch (name)
            {
                case "pStyle":
                    (style, ofParagraph) = (styles.KindOf(part["val"] ?? ""), styles.LookOf(part["val"]));
                    break;
                case "outlineLvl" when style == ParagraphStyle.Plain:
                    style = DocxStyles.KindAtLevel(part.Number("val"));
                    break;
                case "numId" or "numPr" when style is ParagraphStyle.Plain or ParagraphStyle.Listed:
                    style = part["val"] == "0" ? ParagraphStyle.Plain : ParagraphStyle.Listed;
                    break;
                case "ilvl":
                    level = part.Number("val") ?? 0;
                    break;
                case "r":
                    (ofRun, switches) = (Look.None, default);
                    break;
                case "rStyle":
                    ofRun = styles.LookOf(part["val"]);
                    break;
                case "t":
                    text.Add(part, Now());
                    break;
                case "tab" or "br" or "cr" or "noBreakHyphen":
                    text.Add(name switch { "tab" => "\t", "noBreakHyphen" => "-", _ => "\n" }, Now() & Look.Hidden);
                    break;
                case "txbxContent" when Now().HasFlag(Look.Hidden):
                    part.Skip();
                    break;
                // A text box has paragraphs and tables of its own.
                case "p":
                    text.Add(text.Length > 0 ? "\n" : "");
                    break;
                case "tbl":
                    parts.AddTable(ReadTable());
                    break;
                default:
                    switches = switches.With(name, part);
                    break;
            }
        }

        return (style, level);
    }

    private int Span() => Math.Clamp(part.Number("val") ?? 1, 1, Row.MostColumns);
}
