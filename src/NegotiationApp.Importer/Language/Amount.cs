namespace NegotiationApp.Importer.Language;

/// <summary>
/// A sum of money as someone wrote it. "1.250" cannot be turned into a number without knowing how the rest of its list
/// is written.
/// </summary>
internal sealed partial record Amount(string Digits, bool Negative, decimal Factor, string? Sign)
{
    public const string FactorPattern =
        @"(?:k|m|mn|mio\.?|millions?|millionen|millones|mill[oó]n|thousand|grand|tausend|tsd\.?|mil|mille|t(?=€)"
        + @"|lakhs?|lacs?|crores?|cr)(?!\p{L})(?: de(?= \p{L}))?|[千万萬億亿만]";

    // How a bank says that an account is overdrawn, or is not.
    public const string DebitPattern = @"OD|DR|overdrawn|debit|Soll|(?<=(?:[.,][0-9]{2}|\p{Sc}|EUR) ?)(?-i:S)";
    public const string CreditPattern = @"CR|(?:in )?credit|Haben|(?<=(?:[.,][0-9]{2}|\p{Sc}|EUR) ?)(?-i:H)";

    // These codes are words too, on a list in capitals.
    private static readonly string[] Wordlike = ["ALL", "BOB", "CUP", "GEL", "MOP", "PEN", "SOS", "TOP", "TRY", "XXX", "AMD", "BAM"];

    public static readonly string SignPattern = "(?:" + string.Join('|', Vocabulary.Currencies.Keys
        .OrderByDescending(sign => sign.Length)
        .Select(sign => Regex.Escape(sign) + (char.IsLetter(sign[^1]) && sign[0] < '\u3000' ? @"(?!\p{L})\.?" : "")))
            + $@"|(?-i:{string.Join('|', Currency.AllCodes.Except(Wordlike))})(?!\p{{L}})|\p{{Sc}})";

    private static readonly Regex Whole = new(
        $@"^(?:(?:ca|circa|approx|about|around|est|env|worth)\.? ?|[~≈] ?)?(?<open>\()? ?(?<minus>[-–])?\+? ?(?<sign>{SignPattern})? ?(?<minus>[-–])?(?<open>\()?"
        + @"(?<digits>[0-9][0-9.,' ]{0,24}?[0-9]|[0-9]|[.,][0-9]{1,2})(?:e\+?(?<power>0?[0-9]))?(?:[.,/][-–—=]{1,2})?"
        + $@" ?(?<factor>{FactorPattern})? ?(?<minus>-)? ?(?<sign>{SignPattern})? ?(?<close>\))?"
        + $@"(?<minus>-| ?(?:{DebitPattern})\.?)?(?: ?(?:{CreditPattern})\.?)?"
        + @" ?(?:each|ea\.?|apiece|per \p{L}+|/ ?\p{L}+\.?|je|chacune?|\(?(?:est|approx)\.?\)?|[?+]|[*†‡¹²³⁰⁴-⁹]+|\[[0-9]{1,2}\])?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture | RegexOptions.Compiled);

    /// <summary>The other end, if this is a range.</summary>
    public Amount? High { get; init; }

    /// <summary>Whether these digits show a decimal comma, a decimal point, or nothing either way.</summary>
    public bool? ShowsDecimalComma => Digits.Where(c => c is '.' or ',').ToList() switch
    {
        [] => null,
        [var first, .., var last] => first == last ? last == '.' : last == ',',
        [var only] => IsAmbiguous ? null : only == ',',
    };

    /// <summary>One mark, with three digits after it.</summary>
    public bool IsAmbiguous => Ambiguous().IsMatch(Digits);

    public bool HasCents => Digits is [_, .., '.' or ',', _, _];

    public bool HasThousandsMark => Thousands().IsMatch(Digits);

    /// <summary>Nothing but digits, so it may as well be a count, a year or a code.</summary>
    public bool IsBare =>
        this is { Sign: null, Factor: 1, High: null, Negative: false } && Digits.All(char.IsAsciiDigit);

    public bool IsYear => IsBare && Digits is ['1', '9', _, _] or ['2', '0', <= '3', _];

    public static Amount? Parse(string text)
    {
        if (text.Length > 60 || !text.Any(char.IsDigit))
        {
            return null;
        }

        text = Myriads().Replace(Numerals.Plain(text), SumOfMyriads);
        return Single(text) ?? Range(text);
    }

    /// <summary>
    /// "£40–60". Ends that are far apart are something else, such as a date or a model and its price.
    /// </summary>
    public static Amount? Between(Amount low, Amount high)
    {
        const int widest = 5;
        low = low.Factor == 1 && low.Resolve(null) * high.Factor < high.Resolve(null)
            ? low with { Factor = high.Factor }
            : low;
        var (from, to) = (low.Resolve(null), high.Resolve(null));
        return from < to && to <= from * widest && !low.IsYear && low.High is null
            ? low with { High = high, Sign = low.Sign ?? high.Sign }
            : null;
    }

    /// <summary>A range counts as its middle.</summary>
    public decimal? Resolve(bool? decimalComma)
    {
        var comma = ShowsDecimalComma ?? decimalComma ?? Digits.Contains('.', StringComparison.Ordinal);
        var pieces = Digits.Split(comma ? ',' : '.');
        if (pieces.Length > 2
            || !Grouped().IsMatch(pieces[0])
            || (pieces.Length == 2 && !pieces[1].All(char.IsAsciiDigit)))
        {
            return null;
        }

        var whole = string.Concat(pieces[0].Where(char.IsAsciiDigit));
        var number = decimal.Parse($"0{whole}.{pieces.ElementAtOrDefault(1)}", CultureInfo.InvariantCulture);
        decimal? value = number > Limits.Amount / Factor ? null : number * (Negative ? -Factor : Factor);
        return High is null ? value : (value + High.Resolve(decimalComma)) / 2;
    }

    private static Amount? Single(string text)
    {
        if (text.Length <= 12 && text.All(char.IsAsciiDigit) && text.Length > 0)
        {
            return new Amount(text, false, 1, null);
        }

        if (Whole.Match(text) is not { Success: true, Groups: var parts }
            || parts["open"].Success != parts["close"].Success)
        {
            return null;
        }

        var sign = TextChecks.OrNull(parts["sign"].Value.TrimEnd('.'));
        var factor = Meant(parts["factor"].Value.Split(' ')[0], parts["digits"].Value, sign);
        var power = parts["power"].Success ? int.Parse(parts["power"].Value, CultureInfo.InvariantCulture) : 0;
        var amount = new Amount(
            parts["digits"].Value,
            parts["minus"].Success || parts["open"].Success,
            (decimal)Math.Pow(10, power) * FactorOf(factor),
            sign);

        // Without a currency, "20m" is a length.
        return amount.Resolve(null) is null || (factor == "m" && sign is null) ? null : amount;
    }

    private static Amount? Range(string text) =>
        Dash().Split(text) is [var from, var to] && Single(from) is { } low && Single(to) is { } high
            ? Between(low, high)
            : null;

    // "Cr" is a credit on a bank's balance, and ten million rupees in India. "Mil" is a thousand, but for "$1.2 mil".
    private static string Meant(string word, string digits, string? sign)
    {
        var isIndian = sign is not null && Vocabulary.Currencies.GetValueOrDefault(sign)?.Contains("INR") is true;
        var (hasCents, isShort) = (digits is [.., '.', _, _], digits.Split('.')[0].Length <= 3);
        return word.ToLowerInvariant() switch
        {
            "cr" when !isShort || (isIndian ? word == "CR" && hasCents : sign is not null || hasCents || word == "CR") => "",
            "mil" when sign is "$" or "£" && digits is [_, '.', _] or [_, '.', _, _] => "million",
            var other => other,
        };
    }

    private static decimal FactorOf(string word) => word switch
    {
        "" => 1,
        "k" or "grand" or "mil" or "mille" or "千" or ['t', ..] => 1_000,
        "万" or "萬" or "만" => 10_000,
        ['l', ..] => 100_000,
        ['m', ..] => 1_000_000,
        ['c', ..] => 10_000_000,
        _ => 100_000_000,
    };

    // "1億2000万" and "3万5000".
    private static string SumOfMyriads(Match match) => match.Groups["n"].Captures
        .Zip(match.Groups["unit"].Captures)
        .Sum(part => decimal.Parse(part.First.Value, CultureInfo.InvariantCulture) * FactorOf(part.Second.Value))
        .ToString(CultureInfo.InvariantCulture);

    [GeneratedRegex("(?<![0-9.,])(?<n>[0-9]{1,4})(?<unit>[万萬億亿])(?:(?<n>[0-9],[0-9]{3}|[0-9]{1,4})(?<unit>[千万萬]?)){1,3}")]
    private static partial Regex Myriads();

    [GeneratedRegex("(?<=.) ?[-–—~〜] ?| to | bis ")]
    private static partial Regex Dash();

    [GeneratedRegex("^[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Ambiguous();

    [GeneratedRegex("^[1-9][0-9]{0,2}([.,'][0-9]{2,3})*[.,'][0-9]{3}([.,][0-9]{2})?$")]
    private static partial Regex Thousands();

    // Threes, or the Indian twos before a last three.
    [GeneratedRegex("^([0-9]*|[0-9]{1,3}([.,' ][0-9]{2,3})*[.,' ][0-9]{3})$")]
    private static partial Regex Grouped();
}
