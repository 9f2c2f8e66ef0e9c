using NegotiationApp.Importer.Language;

namespace NegotiationApp.Importer.Sheets;

/// <summary>A row that is not blank, and the line of the file that it starts on.</summary>
internal sealed record Row(int Line, IReadOnlyList<Cell> Cells)
{
    public const int MostColumns = 60;

    public int Filled => Cells.Count(cell => !cell.IsEmpty);

    public bool HasNumber => Cells.Any(cell => cell.IsNumber);

    public string Text => string.Join(" · ", Cells.Where(cell => !cell.IsEmpty).Select(cell => cell.Text));

    public Cell this[int column] => column >= 0 && column < Cells.Count ? Cells[column] : Cell.Empty;

    /// <summary>
    /// The row itself, or one for each line where names are stacked in one cell and amounts in another.
    /// </summary>
    public IEnumerable<Row> Unstacked()
    {
        var stacks = Cells.Where(cell => cell.Lines.Count > 1).ToList();
        var amounts = stacks.Find(cell => cell.Lines.All(line => Amount.Parse(line) is not null));
        var names = amounts is null
            ? stacks.Find(cell => Filled == 1 || (!HasNumber && cell.Lines.All(Bullets.Start)))
            : stacks.Find(cell => cell.Lines.Count == amounts.Lines.Count && Amount.Parse(cell.Lines[0]) is null);
        var height = names?.Lines.Count ?? 0;
        Cell At(Cell cell, int line) => cell.Lines.Count == height
            ? Cell.Of(cell.Lines[line]).With(cell.Look)
            : line == 0 ? cell : cell.IsNumber ? Cell.Empty : cell.With(Look.Carried);
        return names is null || (amounts is null && !names.Lines.All(IsListed))
            ? [this]
            : Enumerable.Range(0, height).Select(line => new Row(Line, [.. Cells.Select(cell => At(cell, line))]));
    }

    private static bool IsListed(string line) =>
        line.Length <= Mention.LongestLine && (Bullets.Start(line) || Mention.In(line).Count > 0);
}
