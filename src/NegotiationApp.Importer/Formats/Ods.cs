using System.IO.Compression;
using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Formats;

/// <summary>Streams the tables of an OpenDocument spreadsheet.</summary>
internal sealed class Ods(XmlPart part, Intake intake)
{
    // Empty cells and rows are written once, with a count that reaches the edge of the sheet.
    private const int FarthestColumn = 20_000;
    private const int FarthestRow = 2_000_000;
    private const int MostStyles = 100_000;
    private const int MostSpaces = 40;

    private readonly Dictionary<string, Look> looks = [];
    private readonly HashSet<string> hiddenTables = [];

    public static List<Sheet> Read(ZipArchiveEntry content, Intake intake)
    {
        using var part = new XmlPart(content);
        var (reader, sheets) = (new Ods(part, intake), new List<Sheet>());
        foreach (var name in part.Inside())
        {
            Unreadable.If(name is "text" or "presentation", Refusal.Invalid(RefusalCode.NotAWorkbook));
            if (name == "style")
            {
                reader.ReadStyle();
            }
            else if (name == "table")
            {
                intake.CountSheet();
                sheets.Add(reader.ReadTable());
            }
        }

        return sheets;
    }

    private void ReadStyle()
    {
        var style = (part["name"] ?? "").Shorten(100);
        foreach (var name in part.Inside().Where(_ => looks.Count + hiddenTables.Count < MostStyles))
        {
            if (name == "table-properties" && part["display"] == "false")
            {
                hiddenTables.Add(style);
            }
            else if (name == "text-properties")
            {
                looks[style] = (part["text-line-through-style"] is null or "none" ? Look.None : Look.Struck)
                    | (part["font-weight"] == "bold" ? Look.Bold : Look.None)
                    | (part["display"] == "none" ? Look.Hidden : Look.None);
            }
        }
    }

    private Sheet ReadTable()
    {
        var (title, isHidden) = (part["name"] ?? "", hiddenTables.Contains(part["style-name"] ?? ""));
        var (grid, line, column) = (new Grid(intake), 1, 0);
        foreach (var name in part.Inside())
        {
            var isShown = name is "" || part["visibility"] is null or "visible";
            if (name == "table-column")
            {
                var next = Math.Min(column + Count("number-columns-repeated", FarthestColumn), FarthestColumn);
                grid.Hide(column, isShown ? -1 : next - 1);
                column = next;
            }
            else if (name == "table-row")
            {
                var next = line + Count("number-rows-repeated", FarthestRow);
                var cells = ReadRow(grid, line);
                for (; cells.Count > 0 && line < next; line++)
                {
                    cells.ForEach(each => grid.Put(line, each.Column, each.Cell));
                    if (!isShown)
                    {
                        intake.Notices.Gather(ImportCode.HiddenRows, line);
                    }
                }

                line = Math.Min(next, FarthestRow);
            }
        }

        return grid.ToSheet(title, isHidden);
    }

    private List<(int Column, Cell Cell)> ReadRow(Grid grid, int line)
    {
        var (cells, column) = (new List<(int, Cell)>(), 0);
        foreach (var name in part.Inside().Where(name => name is "table-cell" or "covered-table-cell"))
        {
            var next = Math.Min(column + Count("number-columns-repeated", FarthestColumn), FarthestColumn);
            grid.Merge(
                line,
                column,
                Count("number-rows-spanned", FarthestRow),
                Count("number-columns-spanned", FarthestColumn));
            var cell = name == "table-cell" ? ReadCell() : Cell.Empty;
            for (; !cell.IsEmpty && column < next && cells.Count <= Row.MostColumns; column++)
            {
                cells.Add((column, cell));
            }

            column = next;
        }

        return cells;
    }

    private Cell ReadCell()
    {
        var (type, value, currency) = (part["value-type"], part["value"], part["currency"]);
        var (text, ofCell) = (new RichText(), looks.GetValueOrDefault(part["style-name"] ?? ""));
        foreach (var name in part.Inside())
        {
            switch (name)
            {
                case "":
                    text.Add(part, ofCell);
                    break;
                case "span":
                    text.Add(part, ofCell | looks.GetValueOrDefault(part["style-name"] ?? ""));
                    break;
                case "p" or "line-break":
                    text.Add(text.Length > 0 ? "\n" : "");
                    break;
                case "s" or "tab":
                    text.Add(new string(' ', Count("c", MostSpaces)));
                    break;
                case "annotation" or "frame":
                    part.Skip();
                    break;
            }
        }

        return type is "float" or "currency"
            && double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? Cell.Of(number, Denomination.SignIn(currency ?? text.Shown().Text)).With(ofCell)
            : text.ToCell();
    }

    private int Count(string attribute, int most) => Math.Clamp(part.Number(attribute) ?? 1, 1, most);
}
