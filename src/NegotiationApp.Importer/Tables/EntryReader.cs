using NegotiationApp.Importer.Entries;
using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Notes;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Tables;

/// <summary>
/// The second stage: from sheets to entries. It finds the tables and the typed lines of each sheet, and what the text
/// above them says.
/// </summary>
internal sealed class EntryReader(ImportOptions options, Notices notices)
{
    private readonly List<Block> blocks = [];
    private Section section = new();

    private bool GuessesColumns => options.Columns is null;

    public static Listing Read(Contents contents, ImportOptions options, Notices notices)
    {
        var reader = new EntryReader(options, notices);
        var sheets = contents.Sheets.FindAll(sheet => sheet.Rows.Count > 0);
        foreach (var sheet in contents.IsWorkbook ? SheetChoice.Among(sheets, options, notices) : sheets)
        {
            if (contents.IsWorkbook)
            {
                reader.Open(SheetChoice.SectionOf(sheet, sheets));
            }

            reader.ReadWhole(sheet);
        }

        var last = sheets.SelectMany(sheet => sheet.Rows).Max(row => (int?)row.Line) ?? 0;
        reader.Add(new Block([.. contents.Unused.Select((text, at) => Entry.Skipped(last + 1 + at, text, ImportCode.IsNotUsed))]));

        return new Listing(reader.blocks, contents.IsWorkbook ? sheets.ConvertAll(sheet => sheet.Name) : []);
    }

    private static bool IsAllDetails(List<Row> rows) =>
        rows.Count is > 1 and < Headers.MostRowsAbove
            && Headers.First(rows) is null
            && rows.Count(Headers.IsDetail) * 3 > rows.Count * 2;

    private static Entry Above(Row row, bool mayBeAnyHeading)
    {
        var gist = Vocabulary.Of(row.Text);
        return row.Filled == 1 && (mayBeAnyHeading || gist.NamesDebts || gist.NamesSection)
            ? Entry.Heading(row.Line, row.Text)
            : Entry.Skipped(row.Line, row.Text, row.Filled == 1 ? ImportCode.IsATitle : ImportCode.IsADetail);
    }

    private void Add(Block block)
    {
        blocks.Add(block);
        section = block.SectionAfter(section);
    }

    private void Open(Section next) => Add(new Block([]) { Opens = next });

    private void ReadWhole(Sheet sheet)
    {
        var first = blocks.Count;
        Read(sheet);
        Add(new Block(Leftovers.In(sheet.Rows, blocks[first..])));
    }

    private void Read(Sheet sheet)
    {
        var isOneColumn = sheet.Rows.TrueForAll(row => row.Filled == 1);
        if (GuessesColumns && (isOneColumn ? Stanzas.AsTable(sheet.Rows) : Reshaping.NamesAcross(sheet.Rows)) is { } turned)
        {
            Read(turned, scale: 1);
        }
        else if (GuessesColumns && isOneColumn)
        {
            Add(NoteReader.Read(sheet.Rows, options, notices));
        }
        else if (GuessesColumns && IsAllDetails(sheet.Rows))
        {
            Add(new Block(sheet.Rows.ConvertAll(row => Entry.Skipped(row.Line, row.Text, ImportCode.IsADetail))));
        }
        else
        {
            ReadTables(sheet);
        }
    }

    private void ReadTables(Sheet sheet)
    {
        var (ofSheet, scale) = (section, 1m);
        var realignment = sheet.Separator is { } separator ? new Realignment(separator, notices) : null;
        string? lastHeader = null;
        foreach (var found in Table.In(sheet.Rows, options))
        {
            var table = realignment?.Mend(found) ?? found;
            var titles = table.Above.Where(row => row.Filled == 1);
            scale = titles.Select(row => Denomination.ScaleIn(row.Text)).Append(scale).Max();
            var sides = GuessesColumns ? Reshaping.Of(table).SideBySide() : [table];
            foreach (var side in sides)
            {
                var goesOn = sides.Count == 1 && (lastHeader is null || table.Header?.Text == lastHeader);
                var above = side.Above.Select((row, at) => Above(row, lastHeader is not null && at == 0));
                Add(new Block([.. above]) { Opens = goesOn ? null : ofSheet, Explained = [found.Header?.Text ?? ""] });
                Read(side, scale);
            }

            lastHeader = table.Header?.Text ?? "";
        }
    }

    private void Read(Table table, decimal scale)
    {
        var hasNumbers = table.Body.Exists(row => row.HasNumber);
        if (GuessesColumns && table.Header is { } rooms && Headers.AreRooms(rooms) && !hasNumbers)
        {
            for (var column = 0; column < Row.MostColumns; column++)
            {
                Open(new Section().Then(rooms[column].Text));
                Add(NoteReader.Read(table.Between(column, column + 1).Body, options, notices, hasHeadings: false));
            }
        }
        else if (table.Body.Count > 0)
        {
            table = GuessesColumns ? Bookkeeping.AsABankWould(table) : table;
            Add(TableReader.Read(table with { Scale = scale, Section = section }, options, notices));
        }
    }
}
