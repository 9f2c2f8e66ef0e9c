using NegotiationApp.Importer.Language;

namespace NegotiationApp.Importer.Sheets;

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

    /// <summary>Its author hid it, so it goes no further than the reader of its format.</summary>
    Hidden = 64,

    /// <summary>Set above the line, as the mark of a footnote is.</summary>
    Raised = 128,
}

/// <summary>A cell's tidied text. A workbook also says when it holds a true number, which needs no guessing.</summary>
/// <param name="Sign">The currency in a number's format.</param>
internal sealed record Cell(string Text, decimal? Number = null, string? Sign = null, Look Look = Look.None)
{
    public static readonly Cell Empty = new("");

    public Amount? Amount { get; } = Number is null ? Amount.Parse(Text) : null;

    /// <summary>How far it is set in. Only the order of two such numbers means anything.</summary>
    public int Indent { get; init; }

    /// <summary>Its lines, if it has several.</summary>
    public IReadOnlyList<string> Lines { get; private init; } = [];

    public bool IsEmpty => Text.Length == 0;

    public bool IsNumber => Number is not null || Amount is not null;

    /// <summary>A whole number with no currency, which may as well be a count, a year or a code.</summary>
    public bool IsBare => Sign is null && Text.Length > 0 && Text.All(char.IsDigit);

    /// <summary>Good enough to compare columns by, before the list's notation is known.</summary>
    public decimal? Roughly => Number ?? Amount?.Resolve(null);

    /// <summary>What it says, if it is taken as a quantity.</summary>
    public int? Count => Number is { } number
        ? decimal.IsInteger(number) && number is >= 0 and <= Limits.Quantity ? (int)number : null
        : Amount?.Sign is null ? Quantities.Parse(Text) : null;

    public static Cell Of(double number, string? sign) => Math.Abs(number) <= (double)Limits.Amount
        ? new(((decimal)number).ToString(CultureInfo.InvariantCulture), Math.Round((decimal)number, 6), sign)
        : new(number.ToString("F0", CultureInfo.InvariantCulture));

    public static Cell Of(string raw)
    {
        var indent = Math.Max(raw.AsSpan().IndexOfAnyExcept(" \t\u00A0"), 0);
        if (!raw.AsSpan().Trim().Contains('\n'))
        {
            return raw.Length == 0 ? Empty : new(raw.Tidy()) { Indent = indent };
        }

        // With only a space between them, 500 over 300 would be one amount.
        var lines = raw.Split('\n').Select(PlainText.Tidy).Where(line => line.Length > 0).ToList();
        var gap = lines.Count(line => Amount.Parse(line) is not null) > 1 ? " / " : " ";
        return new(string.Join(gap, lines)) { Indent = indent, Lines = lines.Count > 1 ? lines : [] };
    }

    public bool Is(Look any) => (Look & any) != 0;

    public Cell With(Look look) => look == Look.None ? this : this with { Look = Look | look };
}
