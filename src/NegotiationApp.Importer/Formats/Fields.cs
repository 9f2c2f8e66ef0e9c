using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Formats;

/// <summary>
/// Splits lines into cells. A CSV library takes an open quotation mark at its word and swallows the rows after it; here
/// a cell goes on over a line's end only if what it would swallow does not look like rows.
/// </summary>
internal sealed class Fields(IReadOnlyList<string> lines, char separator, Intake? intake)
{
    private const int MostLinesInACell = 40;
    private const int SampleLines = 80;

    private readonly int usualWidth = lines
        .Take(SampleLines)
        .Where(line => line.Contains(separator, StringComparison.Ordinal))
        .CountBy(line => Split(line, separator).Cells.Count)
        .DefaultIfEmpty()
        .MaxBy(width => width.Value).Key;

    public IEnumerable<Row> Rows()
    {
        for (var at = 0; at < lines.Count; at++)
        {
            var (number, split) = (at + 1, Split(lines[at], separator));
            if (split.IsOpen && Continue(at, split.Cells) is var (last, joined))
            {
                (at, split) = (last, joined);
            }
            else if (split.IsOpen && !split.Cells.Exists(cell => cell.Text == "\""))
            {
                intake?.Notices.Gather(ImportCode.QuoteNeverClosed, number);
            }

            if (split.IsTooWide)
            {
                intake?.Notices.Warn(ImportCode.TooManyColumns, Row.MostColumns);
            }

            if (split.Cells.Exists(cell => !cell.IsEmpty))
            {
                yield return new Row(number, split.Cells);
            }
        }
    }

    /// <summary>A quotation mark that is not closed stays in its cell as text.</summary>
    private static Record Split(ReadOnlySpan<char> rest, char separator)
    {
        var (cells, isOpen) = (new List<Cell>(), false);
        while (cells.Count < Row.MostColumns)
        {
            var look = rest is [' ', ..] && cells.Count > 0 ? Look.Spaced : Look.None;
            var indent = cells.Count == 0 ? rest.Length - rest.TrimStart(' ').Length : 0;
            rest = rest.TrimStart(' ');
            var close = rest is ['"', ..] ? Closing(rest, separator) : -1;
            isOpen |= rest is ['"', ..] && close < 0;

            var end = rest[(close + 1)..].IndexOf(separator) is >= 0 and var next ? close + 1 + next : rest.Length;
            var text = close < 0
                ? rest[..end].ToString()
                : rest[1..close].ToString().Replace("\"\"", "\"", StringComparison.Ordinal);
            cells.Add(Cell.Of(indent > 0 ? new string(' ', indent) + text : text).With(look));
            if (end == rest.Length)
            {
                return new Record(cells, isOpen, IsTooWide: false);
            }

            rest = rest[(end + 1)..];
        }

        return new Record(cells, isOpen, rest.ContainsAnyExcept(separator, ' ', '"'));
    }

    private static int Closing(ReadOnlySpan<char> field, char separator)
    {
        for (var at = 1; at < field.Length; at++)
        {
            if (field[at] != '"')
            {
                continue;
            }

            if (field[at..] is [_, '"', ..])
            {
                at++;
            }
            else if (field[(at + 1)..].TrimStart(' ') is var after && (after.IsEmpty || after[0] == separator))
            {
                // In `",",` the quotation marks are two ditto marks in neighbouring cells, not a quoted comma.
                return at == 2 && field[1] == separator ? -1 : at;
            }
            else if (field[at - 1] == separator)
            {
                // A quotation mark straight after a separator opens the next cell, so this cell's was never closed.
                return -1;
            }
        }

        return -1;
    }

    private (int Last, Record Joined)? Continue(int first, List<Cell> alone)
    {
        var numbers = Enumerable.Range(0, alone.Count).Where(at => alone[at].IsNumber).ToList();
        var isWhole = alone.Count >= usualWidth || numbers.Count > 0;
        bool LooksLikeARow(List<Cell> cells, bool closes) =>
            numbers.Exists(at => at > 0 && at < cells.Count && cells[at].IsNumber)
                ? !closes || cells.Count >= usualWidth
                : cells.Count == usualWidth
                    && usualWidth > 1
                    && numbers.TrueForAll(at => at >= cells.Count || cells[at].IsEmpty);

        var text = new StringBuilder(lines[first]);
        for (var last = first + 1; last < Math.Min(lines.Count, first + MostLinesInACell); last++)
        {
            if (text.Append('\n').Append(lines[last]).Length > Intake.LongestCell)
            {
                break;
            }

            var joined = lines[last].Contains('"', StringComparison.Ordinal) ? Split(text.ToString(), separator) : null;
            var closes = joined is { IsOpen: false };
            if ((isWhole || !closes) && LooksLikeARow(Split(lines[last], separator).Cells, closes))
            {
                break;
            }

            if (closes)
            {
                return (last, joined!);
            }

            if (joined is not null && lines[last].TrimStart() is ['"', not '"', ..])
            {
                break;
            }
        }

        return null;
    }

    private sealed record Record(List<Cell> Cells, bool IsOpen, bool IsTooWide);
}
