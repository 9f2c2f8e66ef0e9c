namespace NegotiationApp.Documents.Importing.Sheets;

/// <summary>A row that is not blank, and the line of the file that it starts on.</summary>
internal sealed record Row(int Line, IReadOnlyList<Cell> Cells)
{
    public const int MostColumns = 60;

    public int Filled => Cells.Count(cell => !cell.IsEmpty);

    public bool HasNumber => Cells.Any(cell => cell.IsNumber);

    public string Text => string.Join(" · ", Cells.Where(cell => !cell.IsEmpty).Select(cell => cell.Text));

    public Cell this[int column] => column >= 0 && column < Cells.Count ? Cells[column] : Cell.Empty;
}
