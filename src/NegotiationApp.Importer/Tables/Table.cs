using NegotiationApp.Importer.Entries;
using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Tables;

/// <summary>One table of a sheet, which may hold several, one below or beside the other.</summary>
/// <param name="Above">The titles and details between it and the table before.</param>
internal sealed record Table(List<Row> Above, Row? Header, List<Row> Body)
{
    private const int MostTitles = 4;

    /// <summary>What a title above it says that its numbers are multiplied by.</summary>
    public decimal Scale { get; init; } = 1;

    /// <summary>The heading that it stands under.</summary>
    public Section Section { get; init; } = new();

    public static List<Table> In(List<Row> rows, ImportOptions options)
    {
        var header = options.Header is false
            ? null
            : Headers.First(rows) ?? (options.Header is true ? rows[0] : Headers.Unknown(rows));
        var start = header is null ? TitlesWithoutHeader(rows) : rows.IndexOf(header);
        var tables = new List<Table> { new(rows[..start], null, []) };
        for (var at = start; at < rows.Count; at++)
        {
            var (row, next) = (rows[at], rows.ElementAtOrDefault(at + 1));
            var isAgain = header is not null && row[0].Text == header[0].Text && row.Text == header.Text;
            if (row == header || isAgain || (options.Header is not false && Headers.StartsAnother(row, IsARule(next) ? rows.ElementAtOrDefault(at + 2) : next)))
            {
                var joined = Headers.Joined(row, next);
                var above = row == header ? tables[0].Above : tables[^1].TakeTitles(isAgain);
                tables.RemoveRange(0, row == header ? 1 : 0);
                tables.Add(new Table(above, joined ?? row, []));
                at += joined is null ? 0 : 1;
            }
            else
            {
                tables[^1].Body.Add(row);
            }
        }

        return tables;
    }

    /// <summary>The table itself, or its blocks if it has assets beside debts or one room beside another.</summary>
    public List<Table> SideBySide()
    {
        var headings = Header?.Cells.Select(cell => Vocabulary.Of(cell.Text)).ToList() ?? [];
        var starts = new List<int> { 0 };
        for (var at = 1; at < headings.Count - 1; at++)
        {
            var left = Enumerable.Range(starts[^1], at - starts[^1]).ToList();
            var isApart = Header![at - 1].IsEmpty && Body.TrueForAll(row => row[at - 1].IsEmpty);
            var repeats = left.Exists(other =>
                Header[other].Text == Header[at].Text
                    || (Header[other].Text == Header[at + 1].Text && HoldsMoney(other)));
            var names = headings[at].Has(Sense.Name | Sense.Description | Sense.Lender | Sense.RoomName | Sense.Section)
                || headings[at].HeadsDebts;
            if (!Header[at].IsEmpty
                && (repeats || (isApart && names) || headings[at].HeadsDebts)
                && HoldsText(at) && left.Exists(HoldsText) && left.Exists(HoldsMoney)
                && Enumerable.Range(at + 1, headings.Count - at - 1).Any(HoldsMoney))
            {
                starts.Add(at);
            }
        }

        return starts.Count == 1 ? [this] : [.. starts.Zip(starts.Skip(1).Append(Row.MostColumns), Between)];

        bool HoldsMoney(int column) =>
            headings[column].Has(Sense.Money | Sense.Owing) || Denomination.SignIn(Header![column].Text) is not null;
    }

    public IEnumerable<(decimal Value, decimal Count, Row Row)> Counted(Column value, Column quantity) =>
        from row in Body
        where row[value.At].Roughly is not null
        select (row[value.At].Roughly!.Value, row[quantity.At].Count ?? row[quantity.At].Roughly ?? 1, row);

    /// <summary>Whether unit times quantity equals total on most lines.</summary>
    public bool Multiplies(Column unit, Column quantity, Column total)
    {
        var lines = Counted(unit, quantity)
            .Take(Sheet.SampleRows)
            .Where(line => line.Count != 1 && line.Value != 0 && !Layout.IsTotal(line.Row))
            .ToList();
        var agreeing = lines.Count(line =>
            line.Row[total.At].Roughly is { } sum
                && Math.Abs((line.Value * line.Count) - sum) <= 0.01m * Math.Max(line.Count, 1));
        return agreeing * 3 > lines.Count * 2;
    }

    public Table Between(int first, int end)
    {
        Row Cut(Row row) => row with { Cells = [.. row.Cells.Take(first..end)] };
        List<Row> CutAll(List<Row> rows) => [.. rows.Select(Cut).Where(row => row.Filled > 0)];
        return new Table(CutAll(Above), Header is null ? null : Cut(Header), CutAll(Body));
    }

    private static bool IsARule(Row? row) => row is not null && !row.Cells.Any(cell => cell.Text.Any(char.IsLetterOrDigit));

    /// <summary>With no header, lone cells are titles only if a gap sets them apart from the rows below.</summary>
    private static int TitlesWithoutHeader(List<Row> rows)
    {
        var lone = rows.Take(MostTitles).TakeWhile(row => row.Filled == 1).Count();
        var most = rows.Count(row => row.HasNumber) * 2 > rows.Count ? lone : Math.Min(lone, 1);
        return Enumerable.Range(1, Math.Min(most, Math.Max(rows.Count - 2, 0)))
            .FirstOrDefault(at => rows[at].Line > rows[at - 1].Line + 1 && rows[at + 1].Line == rows[at].Line + 1);
    }

    private bool HoldsText(int column) =>
        Body.Take(Sheet.SampleRows).Select(row => row[column]).Where(cell => !cell.IsEmpty).ToList() is [_, ..] cells
        && cells.Count(Column.IsWords) * 2 > cells.Count;

    // The lone cells just above a header belong to it, unless they may as well be the last items before it.
    private List<Row> TakeTitles(bool beforeSameHeader)
    {
        var from = Body.Count;
        while (from > 0 && Body[from - 1].Filled == 1 && Body.Count - from < 3)
        {
            from--;
            if (Body[from].Line > (from > 0 ? Body[from - 1].Line : 0) + 1)
            {
                return Take(from);
            }
        }

        var isTitle = from < Body.Count && (!beforeSameHeader || Vocabulary.Of(Body[^1].Text).NamesSection);
        return Take(isTitle ? Body.Count - 1 : Body.Count);

        List<Row> Take(int first)
        {
            var titles = Body[first..];
            Body.RemoveRange(first, titles.Count);
            return titles;
        }
    }
}
