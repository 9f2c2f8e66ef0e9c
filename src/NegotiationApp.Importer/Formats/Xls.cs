using ExcelDataReader;
using ExcelDataReader.Exceptions;
using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Formats;

/// <summary>A workbook from Excel 2003 or before. The library does not say which text is struck out.</summary>
internal static class Xls
{
    public static Contents Read(byte[] file, Intake intake)
    {
        try
        {
            using var reader = ExcelReaderFactory.CreateBinaryReader(new MemoryStream(file));
            var sheets = new List<Sheet>();
            do
            {
                intake.CountSheet();
                sheets.Add(ReadSheet(reader, intake).ToSheet(reader.Name ?? "", reader.VisibleState != "visible"));
            }
            while (reader.NextResult());
            intake.Notices.Warn(ImportCode.StruckOutNotSeen);
            return new Contents(sheets, IsWorkbook: true);
        }
        catch (Exception damage) when (damage is not Unreadable)
        {
            // The library reports damage by many kinds of exception.
            throw new Unreadable(
                Refusal.Invalid(
                    damage is ExcelReaderException ? RefusalCode.OldOfficeFile : RefusalCode.DamagedWorkbook));
        }
    }

    private static Grid ReadSheet(IExcelDataReader reader, Intake intake)
    {
        var (grid, styles) = (new Grid(intake), new Dictionary<int, NumberStyle>());
        var columns = Enumerable.Range(0, Math.Min(reader.FieldCount, Row.MostColumns + 1)).ToList();
        columns.FindAll(column => reader.GetColumnWidth(column) == 0).ForEach(column => grid.Hide(column, column));
        foreach (var range in reader.MergeCells ?? [])
        {
            grid.Merge(
                range.FromRow + 1,
                range.FromColumn,
                range.ToRow - range.FromRow + 1,
                range.ToColumn - range.FromColumn + 1);
        }

        NumberStyle StyleAt(int column)
        {
            var id = reader.GetNumberFormatIndex(column);
            return styles.TryGetValue(id, out var known)
                ? known
                : styles[id] = NumberStyle.Of(id, reader.GetNumberFormatString(column));
        }

        for (var line = 1; reader.Read(); line++)
        {
            foreach (var column in columns)
            {
                var cell = reader.GetValue(column) switch
                {
                    null => Cell.Empty,
                    double number => StyleAt(column).CellOf(number),
                    int number => StyleAt(column).CellOf(number),
                    DateTime date => new(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
                    var other => Cell.Of(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""),
                };
                grid.Put(line, column, cell);
                if (reader.RowHeight == 0 && !cell.IsEmpty)
                {
                    intake.Notices.Gather(ImportCode.HiddenRows, line);
                }
            }
        }

        return grid;
    }
}
