using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Tables;

/// <summary>Turns the layouts of bookkeeping into a plain table, with a name and a value in each row.</summary>
internal static class Reshaping
{
    /// <summary>One row of names over one row of their amounts. Null for anything else.</summary>
    public static Table? NamesAcross(List<Row> rows) =>
        rows is [{ Filled: > 1, HasNumber: false } names, var amounts]
        && amounts.Filled == names.Filled && amounts.Cells.All(cell => cell.IsEmpty || cell.IsNumber)
        && !names.Cells.Any(cell => Vocabulary.Of(cell.Text).Is(Sense.Name | Sense.Money | Sense.Count | Sense.Id))
            ? new([], new(names.Line, [Cell.Of("Item"), Cell.Of("Value")]), [.. names.Cells.Index()
                .Where(name => !name.Item.IsEmpty)
                .Select(name => new Row(names.Line, [name.Item, amounts[name.Index]]))])
            : null;

    public static Table Of(Table table) => WithoutSteps(table) ?? WithDatesAcross(table) ?? table;

    /// <summary>Each level of accounts starts one column further in.</summary>
    private static Table? WithoutSteps(Table table)
    {
        static int NameAt(Row row) => row.Cells.TakeWhile(cell => cell.IsEmpty).Count();
        var isStepped = table.Header is null or { Filled: 1 }
            && table.Body.TrueForAll(
                row => row.Filled <= 2 && row.Cells.Count(cell => !cell.IsEmpty && !cell.IsNumber) <= 1)
            && table.Body.Where(row => row.HasNumber).Select(NameAt).Distinct().Count() > 1;
        Row Flat(Row row) => row with
        {
            Cells =
            [
                row.Cells.FirstOrDefault(Column.IsWords, Cell.Empty) with { Indent = 2 * NameAt(row) },
                row.Cells.LastOrDefault(cell => cell.IsNumber, Cell.Empty),
            ],
        };
        return isStepped
            ? table with { Header = null, Body = [.. table.Body.Select(Flat).Where(row => row.Filled > 0)] }
            : null;
    }

    /// <summary>
    /// A row for each date and a column for each account is turned over, and its latest dates are kept.
    /// </summary>
    private static Table? WithDatesAcross(Table table)
    {
        var isAllFigures = table.Body.Count > 1
            && table.Body.TrueForAll(row => row.Cells.Skip(1).All(cell => cell.IsEmpty || cell.IsNumber));
        if (table.Header is not { Filled: > 2 } header
            || !isAllFigures
            || Dates.Of(table.Body.ConvertAll(row => row[0].Text)) is not { } dates)
        {
            return null;
        }

        var latest =
            table.Body.Zip(dates).OrderByDescending(each => each.Second).Take(3).Select(each => each.First).ToList();
        Row Turned(int column) => new(header.Line, [header[column], .. latest.Select(row => row[column])]);
        return table with
        {
            Header = new Row(header.Line, [Cell.Empty, .. latest.Select(row => row[0])]),
            Body = [.. Enumerable.Range(1, header.Cells.Count - 1).Select(Turned).Where(row => row.Filled > 0)],
        };
    }
}
