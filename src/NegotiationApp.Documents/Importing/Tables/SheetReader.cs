using NegotiationApp.Documents.Importing.Formats;
using NegotiationApp.Documents.Importing.Language;
using NegotiationApp.Documents.Importing.Notes;

namespace NegotiationApp.Documents.Importing.Tables;

/// <summary>Finds the tables of a sheet, and what the text above each says about it.</summary>
internal static class SheetReader
{
    public static void Read(Sheet sheet, Reading reading)
    {
        if (reading.Options.Columns is null && sheet.Rows.TrueForAll(row => row.Filled == 1))
        {
            NoteReader.Read(sheet.Rows, reading);
            return;
        }

        if (reading.Options.Columns is null && sheet.Rows.Count > 1 && IsAllDetails(sheet.Rows))
        {
            sheet.Rows.ForEach(row => reading.Skip(row.Line, row.Text, Remark.IsADetail));
            return;
        }

        var (ofSheet, scale) = (reading.Section, 1m);
        string? lastHeader = null;
        foreach (var found in Table.In(sheet.Rows, reading.Options))
        {
            var table = sheet.Separator is { } separator ? Realignment.Of(found, separator, reading) : found;
            scale =
                table.Above.Where(row => row.Filled == 1).Select(row => Notation.ScaleIn(row.Text)).Append(scale).Max();
            var blocks = reading.Options.Columns is null ? table.SideBySide() : [table];
            foreach (var block in blocks)
            {
                reading.Section = blocks.Count == 1 && table.Header?.Text == lastHeader ? reading.Section : ofSheet;
                ReadAbove(block, isFirst: lastHeader is null, reading);
                ReadBlock(block, scale, reading);
            }

            lastHeader = table.Header?.Text ?? "";
        }
    }

    private static bool IsAllDetails(List<Row> rows) =>
        rows.Count < Headers.MostRowsAbove
            && Headers.First(rows) is null
            && rows.Count(Headers.IsDetail) * 3 > rows.Count * 2;

    private static void ReadAbove(Table table, bool isFirst, Reading reading)
    {
        foreach (var row in table.Above)
        {
            var gist = Vocabulary.Of(row.Text);
            var isHeading = Section.NamesDebts(gist) || Section.IsNamedBy(gist) || (!isFirst && row == table.Above[0]);
            if (row.Filled == 1 && isHeading)
            {
                reading.Heading(row.Line, row.Text.TrimEnd(':', ' '));
            }
            else
            {
                reading.Skip(row.Line, row.Text, row.Filled == 1 ? Remark.IsATitle : Remark.IsADetail);
            }
        }
    }

    private static void ReadBlock(Table table, decimal scale, Reading reading)
    {
        if (reading.Options.Columns is null
            && table.Header is { } rooms
            && Headers.AreRooms(rooms)
            && !table.Body.Exists(row => row.HasNumber))
        {
            for (var column = 0; column < Row.MostColumns; column++)
            {
                reading.Section = new Section().Then(rooms[column].Text);
                NoteReader.Read(table.Between(column, column + 1).Body, reading, hasHeadings: false);
            }
        }
        else if (table.Body.Count > 0)
        {
            TableReader.Read(table, scale, reading);
        }
    }
}
