using ExcelNumberFormat;
using NegotiationApp.Importer.Language;
using NegotiationApp.Importer.Sheets;

namespace NegotiationApp.Importer.Formats;

/// <summary>
/// What a workbook's number format says about a number: that it is a date, a percentage or in a currency.
/// </summary>
internal sealed partial record NumberStyle(bool IsDate, bool IsPercent, string? Sign)
{
    private const int DaysFrom1900To1904 = 1462;

    public static NumberStyle General { get; } = new(false, false, null);

    /// <summary>The format shows nothing at all.</summary>
    public bool IsHidden { get; private init; }

    /// <summary>Formats below 164 are built in, and have no code in the file.</summary>
    public static NumberStyle Of(int id, string? code)
    {
        if (code is null or { Length: > 255 })
        {
            return new(
                id is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58),
                id is 9 or 10,
                null);
        }

        var shown = Locale().Replace(code, " ${sign} ");
        var sign = id is (>= 5 and <= 8) or 42 or 44 && !code.Contains('"', StringComparison.Ordinal)
            ? null
            : Denomination.SignIn(shown.Replace("\\", "", StringComparison.Ordinal));
        return new(new NumberFormat(code).IsDateTimeFormat, shown.Contains("0%", StringComparison.Ordinal), sign)
        {
            IsHidden = code == ";;;",
        };
    }

    public Cell CellOf(double number, bool countsDaysFrom1904 = false) => this switch
    {
        { IsDate: true } when number is >= 0 and < 2_000_000 =>
            new(DateTime
                .FromOADate(number + (countsDaysFrom1904 ? DaysFrom1900To1904 : 0))
                .ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
        { IsPercent: true } => new(number.ToString("0.##%", CultureInfo.InvariantCulture)),
        _ => Cell.Of(number, Sign),
    };

    // "[$€-407]" is a sign with its locale, "[Red]" is a colour, and "_€" only leaves room for a sign.
    [GeneratedRegex(@"\[\$(?<sign>[^\]-]*)[^\]]*\]|\[[^\]]*\]|_.")]
    private static partial Regex Locale();
}
