using NegotiationApp.Documents.Importing.Formats;
using NegotiationApp.Documents.Importing.Language;
using NegotiationApp.Documents.Importing.Notes;
using NegotiationApp.Documents.Importing.Tables;

namespace NegotiationApp.Documents.Importing;

[Flags]
internal enum Look
{
    None = 0,
    Bold = 1,
    Struck = 2,

    /// <summary>Merged across columns.</summary>
    Wide = 4,

    /// <summary>The lower part of a cell that is merged down, with the text of its top.</summary>
    Carried = 8,

    /// <summary>A space came after the separator, as it does after a comma in a sentence.</summary>
    Spaced = 16,

    /// <summary>A document's running text, outside its lists and tables.</summary>
    Prose = 32,

    /// <summary>Indented further than the line before.</summary>
    Deeper = 64,
}

/// <summary>A cell's tidied text. A workbook also says when it holds a true number, which needs no guessing.</summary>
/// <param name="Sign">The currency in a number's format.</param>
internal sealed record Cell(string Text, decimal? Number = null, string? Sign = null, Look Look = Look.None)
{
    public static readonly Cell Empty = new("");

    public Amount? Amount { get; } = Number is null ? Amount.Parse(Text) : null;

    public bool IsEmpty => Text.Length == 0;

    public bool IsNumber => Number is not null || Amount is not null;

    /// <summary>A whole number with no currency, which may as well be a count, a year or a code.</summary>
    public bool IsBare => Sign is null && Text.Length > 0 && Text.All(char.IsDigit);

    /// <summary>Good enough to compare columns by, before the list's notation is known.</summary>
    public decimal? Roughly => Number ?? Amount?.Resolve(null);

    public static Cell Of(double number, string? sign) => Math.Abs(number) <= (double)Limits.Amount
        ? new(((decimal)number).ToString(CultureInfo.InvariantCulture), Math.Round((decimal)number, 6), sign)
        : new(number.ToString("F0", CultureInfo.InvariantCulture));

    public static Cell Of(string raw) => raw.Length == 0 ? Empty : new(Tidy(raw));

    /// <summary>One line of plain text, without the invisible marks that phones and web pages leave behind.</summary>
    public static string Tidy(string raw)
    {
        if (!raw.AsSpan().ContainsAnyExceptInRange(' ', '~') && !raw.Contains("  ", StringComparison.Ordinal))
        {
            return raw.Trim();
        }

        var tidy = new StringBuilder(raw.Length);
        Span<char> units = stackalloc char[2];
        foreach (var rune in raw.EnumerateRunes())
        {
            if (Rune.IsWhiteSpace(rune) || Rune.IsControl(rune))
            {
                tidy.Append(tidy is [] or [.., ' '] ? "" : " ");
            }
            else if (!IsInvisible(rune.Value))
            {
                tidy.Append(units[..rune.EncodeToUtf16(units)]);
            }
        }

        return tidy.ToString().TrimEnd().Normalize();
    }

    public static string Shorten(string text, int most) =>
        text.Length <= most ? text : $"{text[..(char.IsHighSurrogate(text[most - 2]) ? most - 2 : most - 1)]}…";

    public bool Is(Look any) => (Look & any) != 0;

    public Cell With(Look look) => look == Look.None ? this : this with { Look = Look | look };

    private static bool IsInvisible(int code) => code
        is 0xAD or 0x61C or 0x200B or 0x200E or 0x200F or (>= 0x202A and <= 0x202E) or 0x2060 or (>= 0x2066 and <= 0x2069)
        or 0xFEFF or 0xFFFC or 0xFFFE or 0xFFFF;
}

/// <summary>A row that is not blank, and the line of the file that it starts on.</summary>
internal sealed record Row(int Line, IReadOnlyList<Cell> Cells)
{
    public const int MostColumns = 60;

    public int Filled => Cells.Count(cell => !cell.IsEmpty);

    public bool HasNumber => Cells.Any(cell => cell.IsNumber);

    public string Text => string.Join(" · ", Cells.Where(cell => !cell.IsEmpty).Select(cell => cell.Text));

    public Cell this[int column] => column >= 0 && column < Cells.Count ? Cells[column] : Cell.Empty;
}

/// <summary>A workbook's sheet, a document's table or list, or all of a text file.</summary>
internal sealed record Sheet(string Name, List<Row> Rows, bool Hidden = false)
{
    /// <summary>What parted the cells, if the sheet was text. It may also have parted a name or an amount.</summary>
    public char? Separator { get; init; }
}
