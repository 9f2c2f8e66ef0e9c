using System.Globalization;
using System.Text.RegularExpressions;
using NegotiationApp.Contracts.Moves;

namespace NegotiationApp.Wording;

/// <summary>An amount as someone typed it into a field, read as their page's language writes numbers.</summary>
/// <param name="Amount">Null for a blank field, and unless there is just one way to read it.</param>
/// <param name="Choices">What it may mean, where the person has to say which. Empty if it is no amount at all.</param>
internal sealed partial record TypedAmount(decimal? Amount, IReadOnlyList<decimal> Choices, bool IsBlank = false)
{
    private const int DigitsInAGroup = 3;

    public static TypedAmount Blank { get; } = new(null, [], IsBlank: true);

    public bool IsUnclear => Amount is null && !IsBlank;

    /// <param name="decimals">How many the currency has.</param>
    public static TypedAmount Read(string? typed, CultureInfo culture, int decimals, bool mayBeNegative = false)
    {
        if (string.IsNullOrWhiteSpace(typed))
        {
            return Blank;
        }

        var match = Shape().Match(string.Concat(typed.Select(Plain)));
        var (digits, sign) = (match.Groups["digits"].Value.Trim(), match.Groups["minus"].Success ? -1 : 1);
        var ownMark = culture.NumberFormat.NumberDecimalSeparator[0];
        var (own, other) = (With(ownMark, digits), With(ownMark == '.' ? ',' : '.', digits));
        var readings = new[] { own, other }.OfType<decimal>().Select(amount => sign * amount)
            .Where(amount => Math.Round(amount, decimals) == amount && (amount >= 0 || mayBeNegative))
            .Distinct()
            .OrderByDescending(Math.Abs)
            .ToList();

        // In English, "450.000" may be a German's thousands, and "425,00" may have lost a digit.
        var after = digits.Length - 1 - digits.LastIndexOfAny(['.', ',']);
        var hasOneMark = digits.Count(c => c is '.' or ',') == 1 && after > 0;
        var isInDoubt =
            hasOneMark && (own is null || (digits.Contains(ownMark) && after == DigitsInAGroup && other is not null));
        return isInDoubt ? new(null, readings)
            : (own ?? other) * sign is { } amount && readings.Contains(amount) ? new(amount, [])
            : new(null, []);
    }

    public static string Write(decimal? amount, CultureInfo culture) =>
        amount?.ToString(decimal.IsInteger(amount.Value) ? "N0" : "#,0.00##########", culture) ?? "";

    // Any space, and full-width figures. Unicode normalization would do this, but does nothing on a host without ICU.
    private static char Plain(char c) =>
        char.IsWhiteSpace(c) ? ' ' : c is >= '！' and <= '～' ? (char)(c - '！' + '!') : c;

    /// <summary>The number, if the digits make one with this decimal mark.</summary>
    private static decimal? With(char decimalMark, string digits)
    {
        var pieces = digits.Split(decimalMark);
        var (whole, fraction) = (pieces[0], pieces.ElementAtOrDefault(1) ?? "");
        var plain = $"{string.Concat(whole.Where(char.IsAsciiDigit))}.{fraction}";
        return pieces.Length <= 2
            && Grouped().IsMatch(whole)
            && fraction.All(char.IsAsciiDigit)
            && decimal.TryParse(plain, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var amount)
            && amount <= Limits.Amount
                ? amount
                : null;
    }

    // A currency's sign or code may stand on either side, and ",-" at the end.
    [GeneratedRegex(@"^\s*(?<minus>[-−–])?\s*(?:\p{Sc}|[A-Z]{3})?\s*(?<minus>[-−–])?(?<digits>[0-9.,'’ ]{1,30}?)(?:[.,][-–])?\s*(?:\p{Sc}|[A-Z]{3})?\s*$")]
    private static partial Regex Shape();

    // Threes, or the Indian twos before a last three.
    [GeneratedRegex("^([0-9]*|[1-9][0-9]{0,2}([.,'’ ][0-9]{3})+|[1-9][0-9]?(,[0-9]{2})+,[0-9]{3})$")]
    private static partial Regex Grouped();
}
