using System.Xml;
using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Formats;

/// <summary>Streams a workbook in the XML of Excel 2003, which many programs export under the name .xls.</summary>
internal sealed partial class SpreadsheetXml(XmlPart part, Intake intake)
{
    private const int MostStyles = 65_490;
    private const int FarthestColumn = 20_000;
    private const int FarthestRow = 2_000_000;

    private readonly Dictionary<string, CellStyle> styles = [];

    public static bool Starts(string text) => Root().IsMatch(text.Shorten(2000));

    public static List<Sheet> Read(string text, Intake intake)
    {
        try
        {
            // The text has been decoded, so what its declaration says of its bytes no longer holds.
            var bytes = Encoding.UTF8.GetBytes(text[Root().Match(text).Groups["root"].Index..]);
            using var part = new XmlPart(new MemoryStream(bytes));
            return new SpreadsheetXml(part, intake).ReadWorkbook();
        }
        catch (XmlException)
        {
            throw new Unreadable(Refusal.Invalid(RefusalCode.DamagedWorkbook));
        }
    }

    private List<Sheet> ReadWorkbook()
    {
        var sheets = new List<Sheet>();
        foreach (var name in part.Inside())
        {
            if (name == "Style" && styles.Count < MostStyles)
            {
                styles[(part["ID"] ?? "").Shorten(Limits.Title)] = ReadStyle();
            }
            else if (name == "Worksheet")
            {
                intake.CountSheet();
                sheets.Add(ReadSheet());
            }
        }

        return sheets;
    }

    private CellStyle ReadStyle() => part.Inside().Aggregate(StyleOr(CellStyle.Plain, "Parent"), (style, name) => name switch
    {
        "Font" => style with
        {
            Look = (part.Flag("Bold") ? Look.Bold : Look.None) | (part.Flag("StrikeThrough") ? Look.Struck : Look.None),
        },
        "NumberFormat" =>
            style with { Number = NumberStyle.Of(0, part["Format"] is "Percent" ? "0%" : Code(part["Format"])) },
        "Alignment" => style with { Indent = part.Number("Indent") ?? 0 },
        _ => style,
    });

    // "Standard" and "Currency" are names of formats, and as codes would be taken for dates.
    private static string? Code(string? format) => format?.AsSpan().ContainsAny("0#;") is true ? format : null;

    private Sheet ReadSheet()
    {
        var (title, isHidden) = (part["Name"] ?? "", false);
        var (grid, line, column) = (new Grid(intake), 0, -1);
        foreach (var name in part.Inside())
        {
            switch (name)
            {
                case "Column":
                    var first = Next(column, FarthestColumn);
                    column = first + Count("Span");
                    grid.Hide(first, part.Flag("Hidden") ? column : -1);
                    break;
                case "Row":
                    line = Next(line - 1, FarthestRow) + 1;
                    ReadRow(grid, line);
                    break;
                case "Visible":
                    isHidden = part.AddText(new()).ToString().Contains("Hidden", StringComparison.Ordinal);
                    break;
            }
        }

        return grid.ToSheet(title, isHidden);
    }

    private void ReadRow(Grid grid, int line)
    {
        var (column, ofRow, isHidden) = (-1, StyleOr(CellStyle.Plain), part.Flag("Hidden"));
        foreach (var _ in part.Each("Cell"))
        {
            var (at, across) = (Next(column, FarthestColumn), Count("MergeAcross"));
            grid.Merge(line, at, Count("MergeDown") + 1, across + 1);
            var cell = ReadCell(StyleOr(ofRow));
            grid.Put(line, at, cell);
            column = at + across;
            if (isHidden && !cell.IsEmpty)
            {
                intake.Notices.Gather(ImportCode.HiddenRows, line);
            }
        }
    }

    private Cell ReadCell(CellStyle style)
    {
        var (text, type) = (new RichText(), "");
        foreach (var name in part.Inside())
        {
            type = name == "Data" ? part["Type"] ?? "" : type;
            if (name == "Comment")
            {
                part.Skip();
            }
            else if (name == "Data")
            {
                foreach (var run in part.Inside().Where(run => run is "" or "S"))
                {
                    text.Add(part, run == "S" ? Look.Struck : null);
                }
            }
        }

        var cell = text.ToCell(style.Look);
        return type switch
        {
            _ when style.Number.IsHidden || type == "Error" => Cell.Empty,
            "Number" when double.TryParse(
                cell.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) =>
                style.Number.CellOf(number).With(style.Look),
            "DateTime" => Cell.Of(cell.Text.Split('T')[0]),
            _ => cell with { Indent = cell.Indent + Math.Min(style.Indent, FarthestColumn) },
        };
    }

    private CellStyle StyleOr(CellStyle inherited, string attribute = "StyleID") =>
        styles.GetValueOrDefault(part[attribute] ?? "", inherited);

    /// <summary>Counted from 0. A cell, row or column names its place only after a gap.</summary>
    private int Next(int before, int farthest) =>
        Math.Min(Math.Max(part.Number("Index") - 1 ?? 0, before + 1), farthest);

    private int Count(string attribute) => Math.Min(part.Number(attribute) ?? 0, FarthestColumn);

    [GeneratedRegex(@"^\s*(?:<[?!][^>]*>\s*)*(?<root><(?:\w+:)?Workbook\b)")]
    private static partial Regex Root();
}
