using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Formats;

/// <summary>Words that stand together on a line, and where they start and end.</summary>
internal sealed record Piece(string Text, double Start, double End);

internal sealed record SpacedLine(int Number, List<Piece> Pieces)
{
    public int Indent { get; init; }
}

/// <summary>Finds a table whose columns are only lined up, by spaces or on a page.</summary>
internal static partial class AlignedColumns
{
    /// <summary>Null if the lines are no table.</summary>
    public static Sheet? Of(List<string> text)
    {
        // Spaces also pad the cells of a table that has a separator.
        var gapped = text.FindAll(line => line.Trim().Contains("  ", StringComparison.Ordinal));
        var isSeparated = gapped.Count(line => Separated().IsMatch(line)) * 2 > gapped.Count;
        return gapped.Count < 2 || isSeparated
            ? null
            : Of([.. text.Select(Spaced).Where(line => line.Pieces.Count > 0)]);
    }

    public static Sheet? Of(List<SpacedLine> lines)
    {
        var loose =
            lines.Take(Sheet.SampleRows).Select(line => RowOf(line, Enumerable.Range(0, line.Pieces.Count))).ToList();
        var header = Headers.First(loose);
        lines = header is not null && Vocabulary.Of(header[0].Text).Is(Sense.Id)
            ? lines.ConvertAll(WithNumberApart)
            : lines;
        var full = lines
            .Zip(loose)
            .Where(each => each.Second.Line > (header?.Line ?? 0) && each.Second is { Filled: > 1, HasNumber: true })
            .Select(each => each.First)
            .Where(line => !line.Pieces.Exists(piece => Chatter.IsPageMark(piece.Text)))
            .ToList();
        var headings = lines.Find(line => line.Number == header?.Line);
        var widest = full.Append(headings).Max(line => line?.Pieces.Count) ?? 0;
        var columns =
            Merged([.. full.Append(headings).OfType<SpacedLine>().Where(line => line.Pieces.Count == widest)]);
        var isTable = header is null
            ? columns.Count > 2 && full.Count > 1 && full.Count(line => line.Pieces.Count > 2) * 2 > lines.Count
            : columns.Count > 1;
        if (!isTable)
        {
            return null;
        }

        // Where the pieces of full lines are not under one another, their order still tells the column.
        IEnumerable<int> Places(SpacedLine line) => line.Pieces.Count == widest
            ? Enumerable.Range(0, widest)
            : line.Pieces.Select(piece => columns.Index().MaxBy(column => Overlap(piece, column.Item)).Index);
        return new Sheet("", Unwrapped([.. lines.Select(line => RowOf(line, Places(line)))]));
    }

    private static SpacedLine Spaced(string line, int at) => new(
        at + 1,
        [.. Words().Matches(line)
            .Take(Row.MostColumns + 1)
            .Select(words => new Piece(words.Value, words.Index, words.Index + words.Length))])
    {
        Indent = line.Length - line.TrimStart().Length,
    };

    // A line's number may stand as close to its name as one word does to the next.
    private static SpacedLine WithNumberApart(SpacedLine line) =>
        line.Pieces is [var first, _, ..] && first.Text.Split(' ', 2) is [var number, var name] && number.All(char.IsDigit)
            ? line with { Pieces = [first with { Text = number, End = first.Start }, first with { Text = name }, .. line.Pieces[1..]] }
            : line;

    private static List<Piece> Merged(List<SpacedLine> lines) => [.. lines
        .SelectMany(line => line.Pieces.Take(Row.MostColumns).Index())
        .GroupBy(each => each.Index, each => each.Item)
        .Select(column => new Piece("", column.Min(piece => piece.Start), column.Max(piece => piece.End)))];

    // How far a piece overlaps a column; negative for a gap. Text counts only by its first letter, so a long title
    // stays in the column where it starts.
    private static double Overlap(Piece piece, Piece column) =>
        Math.Min(Amount.Parse(piece.Text) is null ? piece.Start + 1 : piece.End, column.End)
            - Math.Max(piece.Start, column.Start);

    private static Row RowOf(SpacedLine line, IEnumerable<int> places)
    {
        var cells = new List<Cell>();
        foreach (var (piece, at) in line.Pieces.Zip(places).Where(each => each.Second < Row.MostColumns))
        {
            cells.AddRange(Enumerable.Repeat(Cell.Empty, Math.Max(at + 1 - cells.Count, 0)));
            cells[at] = Cell.Of($"{cells[at].Text}\n{piece.Text}".Trim()) with { Indent = at == 0 ? line.Indent : 0 };
        }

        return new Row(line.Number, cells);
    }

    /// <summary>
    /// A long name goes on in the next line, which then has nothing else, and no capital or no number.
    /// </summary>
    private static List<Row> Unwrapped(List<Row> rows)
    {
        var longest = rows.Where(row => row.HasNumber).SelectMany(row => row.Cells).Max(cell => (int?)cell.Text.Length);
        var whole = new List<Row>();
        var lastLine = 0;
        foreach (var row in rows)
        {
            var at = row.Cells.Count - 1;
            var goesOn = row is { Filled: 1, HasNumber: false }
                && whole is [.., { HasNumber: true } above]
                && row.Line == lastLine + 1
                && above[at].Text.Length * 3 > longest * 2
                && above[at].Text.Length < Limits.ItemName
                && (char.IsLower(row[at].Text[0]) || (at > 0 && above[0].IsBare && !Vocabulary.Of(row.Text).NamesSection));
            lastLine = row.Line;
            if (goesOn)
            {
                var cells =
                    whole[^1].Cells.Select((cell, column) => column == at ? Cell.Of($"{cell.Text} {row.Text}") : cell);
                whole[^1] = whole[^1] with { Cells = [.. cells] };
            }
            else
            {
                whole.Add(row);
            }
        }

        return whole;
    }

    [GeneratedRegex(@"\S+(?: \S+)*")]
    private static partial Regex Words();

    [GeneratedRegex(@"[\t|;]|,  |  ,")]
    private static partial Regex Separated();
}
