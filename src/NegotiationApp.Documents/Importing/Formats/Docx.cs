using System.IO.Compression;
using NegotiationApp.Documents.Importing.Language;
using NegotiationApp.Documents.Importing.Sheets;

namespace NegotiationApp.Documents.Importing.Formats;

/// <summary>
/// Streams a Word document into its tables, and the paragraphs between them as if they had been typed.
/// </summary>
internal sealed class Docx(XmlPart part, Intake intake)
{
    private const int LongestHeading = 60;

    private readonly List<Sheet> sheets = [];
    private readonly List<Paragraph> paragraphs = [];
    private int line;
    private int level;
    private bool hasLists;

    private enum Style
    {
        Plain,
        Listed,
        Heading,
        Title,
    }

    public static List<Sheet> Read(ZipArchiveEntry document, Intake intake)
    {
        using var part = new XmlPart(document);
        return new Docx(part, intake).ReadBody();
    }

    private List<Sheet> ReadBody()
    {
        foreach (var name in part.Inside())
        {
            if (name == "tbl")
            {
                intake.CountSheet();
                hasLists = true;
                EndParagraphs(beforeTable: true);
                sheets.Add(ReadTable());
            }
            else if (name == "p")
            {
                AddParagraph();
            }
        }

        EndParagraphs(beforeTable: false);
        return sheets;
    }

    private void AddParagraph()
    {
        var text = new RichText();
        var above = level;
        var style = ReadParagraph(text);

        // A tab sets a price apart.
        var cell = Cell.Of(text.ToString().Trim().Replace("\t", " – ", StringComparison.Ordinal))
            .With(text.Look | (level > above ? Look.Deeper : 0));
        line++;
        if (!cell.IsEmpty)
        {
            intake.CountRow();
            intake.CountText(cell.Text.Length);
            paragraphs.Add(new Paragraph(
                line, cell, Bullets.Start(cell.Text) && style == Style.Plain ? Style.Listed : style));
            hasLists |= paragraphs[^1].Style == Style.Listed;
        }
    }

    // Beside lists and tables, other text is a heading or a letter around them.
    private void EndParagraphs(bool beforeTable)
    {
        var rows = new List<Row>();
        foreach (var (at, (number, cell, style)) in paragraphs.Index())
        {
            var leadsAList = at + 1 < paragraphs.Count ? paragraphs[at + 1].Style == Style.Listed : beforeTable;
            var isShort = cell.Text.Length <= LongestHeading && !cell.Text.EndsWith('.');
            var hasPrice = isShort && Mention.In(cell.Text).Count > 0;
            var typed = style switch
            {
                Style.Listed => Cell.Of($"• {cell.Text}").With(cell.Look),
                Style.Plain when hasPrice => cell,
                Style.Heading => Cell.Of($"# {cell.Text}"),
                Style.Plain when isShort && (leadsAList || cell.Is(Look.Bold)) => Cell.Of($"# {cell.Text}"),
                Style.Plain when !hasLists => cell,
                _ => cell.With(Look.Prose),
            };
            rows.Add(new Row(number, [typed]));
        }

        sheets.Add(new Sheet("", rows));
        paragraphs.Clear();
    }

    private Sheet ReadTable()
    {
        var (grid, column) = (new Grid(intake), 0);
        var mergedFrom = new Dictionary<int, int>();
        foreach (var name in part.Inside())
        {
            if (name is "tr" or "gridBefore")
            {
                (line, column) = name == "tr" ? (line + 1, 0) : (line, Span());
            }
            else if (name == "tc")
            {
                var (cell, across, continues) = ReadCell();
                var top = continues ? mergedFrom.GetValueOrDefault(column, line) : mergedFrom[column] = line;
                grid.Put(line, column, cell);
                grid.Merge(top, column, line - top + 1, across);
                column = Math.Min(column + across, Row.MostColumns);
            }
        }

        return grid.ToSheet("");
    }

    private (Cell Cell, int Across, bool Continues) ReadCell()
    {
        var (text, across, continues) = (new RichText(), 1, false);
        foreach (var name in part.Inside())
        {
            across = name == "gridSpan" ? Span() : across;
            continues |= name == "vMerge" && part["val"] != "restart";
            if (name == "p")
            {
                ReadParagraph(text);
                text.Add(' ');
            }
        }

        return (text.ToCell(), across, continues);
    }

    private Style ReadParagraph(RichText text)
    {
        (var style, var look, level) = (Style.Plain, Look.None, 0);
        foreach (var name in part.Inside())
        {
            switch (name)
            {
                case "pStyle":
                    style = StyleNamed(part["val"] ?? "");
                    break;
                case "ilvl":
                    level = part.Number("val") ?? 0;
                    break;
                case "numPr" when style == Style.Plain:
                    style = Style.Listed;
                    break;
                case "r" or "rPr":
                    look = name == "r" ? Look.None : XlsxStyles.LookOf(part);
                    break;
                case "t":
                    text.Add(part, look);
                    break;
                case "tab" or "br" or "noBreakHyphen":
                    text.Add(name switch { "tab" => '\t', "br" => ' ', _ => '-' });
                    break;
                case "tabs" or "del" or "moveFrom" or "Fallback":
                    // Tab stops, tracked deletions and second copies are not text.
                    part.Skip();
                    break;
            }
        }

        return style;
    }

    private static Style StyleNamed(string name) => name switch
    {
        "Title" or "Titel" or "Subtitle" => Style.Title,
        _ when name.StartsWith("List", StringComparison.Ordinal) => Style.Listed,
        _ when name is [_, .., >= '1' and <= '9'] && name.Length > 5 => Style.Heading,
        _ => Style.Plain,
    };

    private int Span() => Math.Clamp(part.Number("val") ?? 1, 1, Row.MostColumns);

    private sealed record Paragraph(int Line, Cell Cell, Style Style);
}
