namespace NegotiationApp.Documents.Importing;

/// <summary>
/// A sum of money as someone wrote it. "1.250" cannot be turned into a number without knowing how the rest of its list
/// is written.
/// </summary>
internal sealed partial record Amount(string Digits, bool Negative, decimal Factor, string? Sign, bool Each)
{
    public const string SignPattern = @"(?:(?:US|CA|AU|NZ|HK|[ACR])?\p{Sc}|USD|EUR|GBP|CHF|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|HUF|JPY|INR|ZAR|BRL|MXN|RUB|kr\.?|S?Fr\.|zł|Kč|Ft(?-i:(?<=Ft))|руб\.?|euros?|dollars?|pounds?)";

    private const string Pattern = $@"^(?:(?:ca|circa|approx|about|around|est|env|worth)\.? ?|[~≈] ?)?(?<open>\()? ?(?<minus>[-−–])?\+? ?(?<sign>{SignPattern})? ?(?<minus>[-−–])?(?<open>\()?"
        + $@"(?<digits>[0-9][0-9.,'’ ]{{0,24}}?[0-9]|[0-9]|[.,][0-9]{{1,2}})(?:e\+?(?<power>0?[0-9]))?(?:[.,][-–—]{{1,2}})? ?(?<thousands>k\b)? ?(?<minus>[-−])? ?(?<sign>{SignPattern})? ?(?<close>\))?"
        + @" ?(?<each>each|ea\.?|apiece|per \p{L}+|/ ?\p{L}+\.?|je|chacune?)?$";

    /// <summary>Whether these digits show a decimal comma, a decimal point, or nothing either way.</summary>
    public bool? ShowsDecimalComma => Marks() switch
    {
        [] => null,
        [var first, .., var last] => first == last ? last == '.' : last == ',',
        [var only] => IsAmbiguous ? null : only == ',',
    };

    /// <summary>One mark, with three digits after it.</summary>
    public bool IsAmbiguous => Ambiguous().IsMatch(Digits);

    public bool IsYear =>
        Sign is null && Digits is ['1', '9', _, _] or ['2', '0', _, _] && Digits.All(char.IsAsciiDigit);

    public string? Currency => Sign?.ToUpperInvariant() switch
    {
        "€" or "EURO" or "EUROS" => "EUR",
        "£" => "GBP",
        "₹" => "INR",
        "ZŁ" => "PLN",
        "KČ" => "CZK",
        "$" or "US$" => "USD",
        { Length: 3 } code when code.All(char.IsAsciiLetter) => code,
        _ => null,
    };

    public static Amount? Parse(string text)
    {
        if (text.Length > 60
            || Whole().Match(Quantities.Narrow(text)) is not { Success: true, Groups: var parts }
            || parts["open"].Success != parts["close"].Success)
        {
            return null;
        }

        var power = (parts["power"].Success ? int.Parse(parts["power"].Value, CultureInfo.InvariantCulture) : 0)
            + (parts["thousands"].Success ? 3 : 0);
        var amount = new Amount(
            parts["digits"].Value,
            parts["minus"].Success || parts["open"].Success,
            (decimal)Math.Pow(10, power),
            Typed.OrNull(parts["sign"].Value),
            parts["each"].Success);
        return amount.Resolve(null) is null ? null : amount;
    }

    /// <summary>
    /// Gives a reader for all the amounts of one list, and warns if it has to guess how they are written.
    /// </summary>
    public static Func<Amount, decimal?> ReaderFor(IEnumerable<(int Line, Amount Amount)> all, Reading reading)
    {
        var amounts = all.ToList();
        var shown = amounts.Select(each => each.Amount.ShowsDecimalComma).OfType<bool>().Distinct().ToList();
        var decimalComma = reading.Options.DecimalComma ?? (shown is [var only] ? only : null);
        foreach (var (line, amount) in amounts.Where(each =>
            each.Amount.IsAmbiguous && reading.Options.DecimalComma is null))
        {
            // Prices seldom have three decimals, so say so both when guessing thousands and when not.
            var read = amount.Resolve(decimalComma);
            if (decimalComma is null
                ? amount.Sign is not ("$" or "£") || amount.Digits.Contains('.', StringComparison.Ordinal)
                : read != amount.Resolve(null))
            {
                reading.Warn(string.Create(
                    CultureInfo.InvariantCulture,
                    $"Line {line}: “{amount.Digits}” could have thousands or decimals, and was read as {read}, as were others like it. You can choose the decimal sign."));
                break;
            }
        }

        amounts.ForEach(each => reading.SawCurrency(each.Amount.Currency));
        return amount => amount.Resolve(decimalComma);
    }

    private decimal? Resolve(bool? decimalComma)
    {
        var comma = ShowsDecimalComma ?? decimalComma ?? Digits.Contains('.', StringComparison.Ordinal);
        var pieces = Digits.Split(comma ? ',' : '.');
        if (pieces.Length > 2
            || !Grouped().IsMatch(pieces[0])
            || !pieces[^1].All(c => pieces.Length == 1 || char.IsAsciiDigit(c)))
        {
            return null;
        }

        var number = decimal.Parse(
            $"0{string.Concat(pieces[0].Where(char.IsAsciiDigit))}.{pieces.ElementAtOrDefault(1)}",
            CultureInfo.InvariantCulture);
        return number > Limits.Amount / Factor ? null : number * (Negative ? -Factor : Factor);
    }

    private char[] Marks() => [.. Digits.Where(c => c is '.' or ',')];

    [GeneratedRegex(Pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Whole();

    [GeneratedRegex("^[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Ambiguous();

    // Threes, or the Indian twos before a last three.
    [GeneratedRegex("^([0-9]*|[0-9]{1,3}([.,'’ ][0-9]{2,3})*[.,'’ ][0-9]{3})$")]
    private static partial Regex Grouped();
}
