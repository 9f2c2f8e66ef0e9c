using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Language;

namespace NegotiationApp.Importer.Entries;

/// <summary>How the amounts of one list are written, worked out from all of them together.</summary>
internal sealed class Notation
{
    private readonly Notices notices;
    private readonly bool? decimalComma;

    /// <param name="sign">The currency that a heading gives for all of them.</param>
    public Notation(
        IReadOnlyList<(int Line, Amount Amount)> amounts, string? sign, ImportOptions options, Notices notices)
    {
        this.notices = notices;
        Signs = [.. amounts.Select(each => each.Amount.Sign ?? sign).OfType<string>().Distinct()];

        var shown = amounts.Select(each => each.Amount.ShowsDecimalComma).OfType<bool>().Distinct().ToList();
        var ambiguous = amounts.Where(each => each.Amount.IsAmbiguous).ToList();
        var inThousandths = Signs.Exists(HasThreeDecimals) && ambiguous.Exists(each => each.Amount.Digits[^4] == '.');
        decimalComma = options.ChosenDecimalComma ?? (shown is [var only] ? only : inThousandths ? false : null);
        if (options.ChosenDecimalComma is null && !inThousandths)
        {
            // Beside a plain 640, "185.000" must mean thousands: nobody gives three decimals to only some amounts.
            var hasWholeNumbers = amounts.Any(each => each.Amount.IsBare)
                && ambiguous.Exists(each => each.Amount.Digits.EndsWith("00", StringComparison.Ordinal));
            AskIfInDoubt(ambiguous, sign, hasWholeNumbers);
        }
    }

    public List<string> Signs { get; }

    public decimal? Read(int line, Amount? amount)
    {
        if (amount?.High is not null)
        {
            notices.Gather(ImportCode.RangesReadAsMiddle, line);
        }

        return amount?.Resolve(decimalComma);
    }

    private static bool HasThreeDecimals(string sign) =>
        Vocabulary.Currencies.TryGetValue(sign, out var codes) && new Currency(codes[0]).Decimals == 3;

    // An amount like "1.250" can be read two ways. Unless its currency or the other amounts settle that, this asks.
    private void AskIfInDoubt(List<(int Line, Amount Amount)> ambiguous, string? sign, bool hasWholeNumbers)
    {
        bool InDoubt(Amount amount) => decimalComma is null
            ? (amount.Sign ?? sign) switch
            {
                "$" or "£" or "₹" or "Rs" or "円" or "¥" => amount.Digits[^4] == '.',
                null => !hasWholeNumbers,
                var other => HasThreeDecimals(other),
            }
            : amount.Resolve(decimalComma) != amount.Resolve(null);

        if (ambiguous.Find(each => InDoubt(each.Amount)) is not (var line, { } doubtful))
        {
            return;
        }

        var alone = doubtful with { High = null };
        Option Taking(bool comma) =>
            new(
                ImportCode.ItIs.With(alone.Resolve(comma)),
                comma ? ImportAnswer.DecimalComma : ImportAnswer.DecimalPoint);
        var assumed = decimalComma ?? alone.Digits[^4] == '.';
        notices.Ask(
            ImportCode.AskWhichNumber.With(alone.Digits),
            ImportCode.ThousandsOrDecimals.With(line, alone.Digits, alone.Resolve(assumed)),
            Taking(assumed),
            Taking(!assumed));
    }
}
