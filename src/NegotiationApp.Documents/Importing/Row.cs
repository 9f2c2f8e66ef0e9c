namespace NegotiationApp.Documents.Importing;

/// <summary>A cell's tidied text. A workbook also says when it holds a true number, which needs no guessing.</summary>
internal readonly record struct Cell(string Text, decimal? Number = null)
{
    public static readonly Cell Empty = new("");

    /// <summary>One line of plain text, without the invisible marks that phones and web pages leave behind.</summary>
    public static Cell Of(string raw)
    {
        var tidy = new StringBuilder(raw.Length);
        foreach (var rune in raw.EnumerateRunes())
        {
            if (Rune.IsWhiteSpace(rune) || Rune.IsControl(rune))
            {
                tidy.Append(tidy is [] or [.., ' '] ? "" : " ");
            }
            else if (rune.Value is not (0xFEFF or 0xFFFE or 0xFFFF or 0xFFFC or 0x200B or 0x200E or 0x200F or 0x2060 or 0xAD or (>= 0x202A and <= 0x202E)))
            {
                tidy.Append(rune.ToString());
            }
        }

        return new(tidy.ToString().TrimEnd().Normalize());
    }
}

/// <summary>A row that is not blank, and the line of the file that it starts on.</summary>
internal sealed record Row(int Line, IReadOnlyList<Cell> Cells)
{
    public const int MostColumns = 60;

    public Cell this[int column] => column >= 0 && column < Cells.Count ? Cells[column] : Cell.Empty;

    public int Filled => Cells.Count(cell => cell.Text.Length > 0);

    public string Text => string.Join(" · ", Cells.Select(cell => cell.Text).Where(text => text.Length > 0));
}
