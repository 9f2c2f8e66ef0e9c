using System.IO.Compression;
using System.Xml;
using ExcelDataReader;

namespace NegotiationApp.Documents.Importing;

internal sealed record Sheet(string Name, bool Hidden, List<Row> Rows);

/// <summary>An xlsx file's sheets, streamed so that memory follows the rows kept.</summary>
internal static partial class Workbook
{
    public const int MostUnpackedBytes = 50 * 1024 * 1024;

    // A few bytes can describe a sheet of a million rows by sixteen thousand columns.
    private const long MostCells = 100_000_000;

    public static Result<List<Sheet>> Read(byte[] file, Reading reading)
    {
        try
        {
            using var zip = new ZipArchive(new MemoryStream(file));
            if (zip.Entries.Sum(entry => (decimal)entry.Length) > MostUnpackedBytes)
            {
                return Refusal.TooLarge(Why.WorkbookTooLarge);
            }

            if (!zip.Entries.Any(entry => entry.FullName.EndsWith("workbook.xml", StringComparison.OrdinalIgnoreCase)))
            {
                return Refusal.Invalid(Why.NotAWorkbook);
            }

            var sheets = ReadSheets(file, reading);
            foreach (var cell in zip.Entries
                .Where(entry => !sheets.Refused && SheetPart().IsMatch(entry.FullName))
                .SelectMany(CellsWithoutResult)
                .Take(10))
            {
                reading.Warn($"Cell {cell} holds an error, or a formula with no saved result, and was read as empty.");
            }

            return sheets;
        }
        catch (Exception damage) when (damage is not OutOfMemoryException)
        {
            // The libraries report damage by many kinds of exception.
            return Refusal.Invalid(Why.DamagedWorkbook);
        }
    }

    private static Result<List<Sheet>> ReadSheets(byte[] file, Reading reading)
    {
        using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(file));
        var (sheets, rowsLeft, cells) = (new List<Sheet>(), ListImporter.MostRows + Layout.MostRowsAbove, 0L);
        do
        {
            if ((cells += (long)reader.RowCount * Math.Max(reader.FieldCount, 20)) > MostCells)
            {
                return Refusal.TooLarge(Why.StrayCells);
            }

            if (reader.FieldCount > Row.MostColumns)
            {
                reading.Warn($"Only the first {Row.MostColumns} columns were read.");
            }

            var rows = ReadRows(reader, reading).Take(rowsLeft + 1).ToList();
            if ((rowsLeft -= rows.Count) < 0)
            {
                return ListImporter.TooManyRows;
            }

            sheets.AddRange(
                rows.Count > 0 ? [new Sheet(Cell.Of(reader.Name).Text, reader.VisibleState != "visible", rows)] : []);
        }
        while (reader.NextResult());
        return sheets;
    }

    private static IEnumerable<Row> ReadRows(IExcelDataReader reader, Reading reading)
    {
        // A room merged down several rows belongs to each of them.
        var merges = (reader.MergeCells ?? [])
            .Where(range => range.ToRow > range.FromRow)
            .ToLookup(range => (range.FromRow, range.FromColumn), range => range.ToRow);
        var carried = new (int LastRow, Cell Cell)[Math.Min(reader.FieldCount, Row.MostColumns)];
        for (var row = 0; reader.Read(); row++)
        {
            if (Enumerable.Range(0, carried.Length).All(column => reader.GetValue(column) is null or ""))
            {
                continue;
            }

            var cells = new Cell[carried.Length];
            for (var column = 0; column < cells.Length; column++)
            {
                cells[column] = row > 0 && row <= carried[column].LastRow && carried[column].Cell.Number is null
                    ? carried[column].Cell
                    : CellAt(reader, column);
                foreach (var last in merges[(row, column)])
                {
                    carried[column] = (last, cells[column]);
                }
            }

            if (reader.RowHeight == 0)
            {
                reading.Warn("The workbook has hidden rows. They were read like the others.");
            }

            if (cells.Any(cell => cell.Text.Length > 0))
            {
                yield return new Row(row + 1, cells);
            }
        }
    }

    /// <summary>The library reads these as if they were blank.</summary>
    private static IEnumerable<string> CellsWithoutResult(ZipArchiveEntry sheet)
    {
        using var xml = XmlReader.Create(sheet.Open(), new XmlReaderSettings { CloseInput = true });
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "c", IsEmptyElement: false })
            {
                using var content = xml.ReadSubtree();
                var cell = System.Xml.Linq.XElement.Load(content);
                string? Part(string name) => cell.Element(cell.Name.Namespace + name)?.Value;

                var type = (string?)cell.Attribute("t");
                if (type == "e" || (Part("f") is not null && type != "str" && string.IsNullOrEmpty(Part("v"))))
                {
                    yield return Reading.Shorten((string?)cell.Attribute("r") ?? "?", 12);
                }
            }
        }
    }

    [GeneratedRegex(@"worksheets/[^/]+\.xml$", RegexOptions.IgnoreCase)]
    private static partial Regex SheetPart();

    private static Cell CellAt(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        double number when Math.Abs(number) <= (double)Limits.Amount =>
            new(((decimal)number).ToString(CultureInfo.InvariantCulture), (decimal)number),
        DateTime date => new(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
        var other => Cell.Of(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""),
    };
}
