using NegotiationApp.Documents.Importing.Formats;
using NegotiationApp.Documents.Importing.Notes;
using NegotiationApp.Documents.Importing.Tables;

namespace NegotiationApp.Documents.Importing.Language;

/// <summary>How the amounts of one list are written, worked out from all of them together.</summary>
internal sealed partial class Notation
{
    private static readonly Regex SignInHeading = new($@"(?<!\p{{L}}){Amount.SignPattern}");

    private readonly Reading reading;
    private readonly bool? decimalComma;

    /// <param name="sign">The currency that a heading gives for all of them.</param>
    public Notation(IReadOnlyList<(int Line, Amount Amount)> amounts, string? sign, Reading reading)
    {
        this.reading = reading;
        var signs = amounts.Select(each => each.Amount.Sign ?? sign).Distinct().ToList();
        signs.ForEach(reading.Currencies.Saw);

        var shown = amounts.Select(each => each.Amount.ShowsDecimalComma).OfType<bool>().Distinct().ToList();
        var ambiguous = amounts.Where(each => each.Amount.IsAmbiguous).ToList();
        var inThousandths = signs.Exists(HasThreeDecimals) && ambiguous.Exists(each => each.Amount.Digits[^4] == '.');
        decimalComma = reading.Options.DecimalComma ?? (shown is [var only] ? only : inThousandths ? false : null);
        if (reading.Options.DecimalComma is null && !inThousandths)
        {
            AskIfInDoubt(ambiguous);
        }
    }

    /// <summary>The currency in a heading such as "Value (KWD)", or in a workbook's number format.</summary>
    public static string? SignIn(string text) =>
        Typed.OrNull(SignInHeading.Match(Numerals.Plain(Cell.Shorten(text, 200))).Value.TrimEnd('.'));

    /// <summary>
    /// What a heading such as "Value (£000)" or "in millions" says that the numbers are multiplied by.
    /// </summary>
    public static decimal ScaleIn(string text) => (Vocabulary.Of(text).All & Sense.Scale) switch
    {
        Sense.Millions => 1_000_000,
        Sense.Cents when !Vocabulary.WordsOf(text).Exists(Vocabulary.Currencies.ContainsKey) => 0.01m,
        Sense.Lakhs => 100_000,
        Sense.TenThousands => 10_000,
        Sense.Thousands when !text.Contains("401", StringComparison.Ordinal) => 1_000,
        _ when MarkOfMillions().IsMatch(text) => 1_000_000,
        _ => MarkOfThousands().IsMatch(text) ? 1_000 : 1,
    };

    public decimal? Read(int line, Amount? amount)
    {
        if (amount?.High is not null)
        {
            reading.Notices.Gather(Remark.RangesReadAsMiddle, line);
        }

        return amount?.Resolve(decimalComma);
    }

    private static bool HasThreeDecimals(string? sign) =>
        Vocabulary.Currencies.TryGetValue(sign ?? "", out var codes) && new Currency(codes[0]).Decimals == 3;

    // Prices seldom have three decimals, so say so both when guessing thousands and when not.
    private void AskIfInDoubt(List<(int Line, Amount Amount)> ambiguous)
    {
        bool InDoubt(Amount amount) => decimalComma is null
            ? amount.Sign is not ("$" or "£" or "₹" or "Rs" or "円" or "¥") || amount.Digits[^4] == '.'
            : amount.Resolve(decimalComma) != amount.Resolve(null);

        if (ambiguous.Find(each => InDoubt(each.Amount)) is not (var line, { } doubtful))
        {
            return;
        }

        var alone = doubtful with { High = null };
        Option Taking(bool comma) =>
            new(Remark.ItIs.With(alone.Resolve(comma)), comma ? Answers.DecimalComma : Answers.DecimalPoint);
        var assumed = decimalComma ?? alone.Digits[^4] == '.';
        reading.Notices.Ask(
            Remark.AskWhichNumber.With(alone.Digits),
            Remark.ThousandsOrDecimals.With(line, alone.Digits, alone.Resolve(assumed)),
            Taking(assumed),
            Taking(!assumed));
    }

    [GeneratedRegex(@"(?<![0-9][,.' ]?)000s?(?![0-9])|\b(?:in|x|×) ?\p{Sc}?1[,.]?000s?(?![0-9,.])|\bT€", RegexOptions.IgnoreCase)]
    private static partial Regex MarkOfThousands();

    [GeneratedRegex(@"\p{Sc} ?mm?\b", RegexOptions.IgnoreCase)]
    private static partial Regex MarkOfMillions();
}
