using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Formats;

/// <summary>Gathers one sheet, cell by cell, and treats hidden and merged cells alike in every format.</summary>
internal sealed class Grid(Intake intake)
{
    private readonly List<(int Line, List<Cell> Cells)> rows = [];
    private readonly Dictionary<(int Line, int Column), (int Down, int Across)> merges = [];
    private readonly bool[] hidden = new bool[Row.MostColumns];

    public void Hide(int first, int last)
    {
        for (var column = Math.Max(first, 0); column <= Math.Min(last, Row.MostColumns - 1); column++)
        {
            hidden[column] = true;
        }
    }

    public void Put(int line, int column, Cell cell)
    {
        if (cell.IsEmpty || column < 0)
        {
            return;
        }

        intake.CountText(cell.Text.Length);
        if (column >= Row.MostColumns || hidden[column])
        {
            intake.Notices.Warn(
                column >= Row.MostColumns ? ImportCode.TooManyColumns : ImportCode.HiddenColumns, Row.MostColumns);
            return;
        }

        if (rows is [] || rows[^1].Line != line)
        {
            intake.CountRow();
            rows.Add((line, []));
        }

        Set(rows[^1].Cells, column, cell);
    }

    /// <summary>
    /// Merges a block of cells. <paramref name="down"/> and <paramref name="across"/> are its height and width.
    /// </summary>
    public void Merge(int line, int column, int down, int across)
    {
        if ((down > 1 || across > 1) && column < Row.MostColumns && merges.Count < 10 * ImportLimits.MostRows)
        {
            merges[(line, column)] = (down, across);
        }
    }

    public Sheet ToSheet(string name, bool isHidden = false)
    {
        var carried = new (long Until, Cell Cell)[Row.MostColumns];
        foreach (var (line, cells) in merges.Count > 0 ? rows : [])
        {
            for (var column = 0; column < Row.MostColumns; column++)
            {
                if (line < carried[column].Until)
                {
                    intake.CountText(carried[column].Cell.Text.Length);
                    Set(cells, column, carried[column].Cell);
                }
                else if (column < cells.Count && merges.TryGetValue((line, column), out var merge))
                {
                    cells[column] = cells[column].With(merge.Across > 1 ? Look.Wide : Look.None);
                    carried[column] = ((long)line + merge.Down, cells[column].With(Look.Carried));
                }
            }
        }

        var whole = rows.SelectMany(row => intake.Unstack(new Row(row.Line, row.Cells)));
        return new Sheet(name.Tidy(), [.. whole], isHidden);
    }

    private static void Set(List<Cell> cells, int column, Cell cell)
    {
        while (cells.Count <= column)
        {
            cells.Add(Cell.Empty);
        }

        cells[column] = cell;
    }
}
