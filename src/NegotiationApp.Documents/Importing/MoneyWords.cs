namespace NegotiationApp.Documents.Importing;

/// <summary>What a name suggests that a line is. It is only ever a suggestion, which a person confirms.</summary>
internal static partial class MoneyWords
{
    public static bool LooksLikeMoney(string name) => Account().IsMatch(name) && !LooksLikeDebt(name);

    public static bool LooksLikeDebt(string name) => Debt().IsMatch(name);

    /// <summary>
    /// The thing that a loan seems to be on: the one that shares a word with it or, for a mortgage, the only home.
    /// </summary>
    public static T? Security<T>(string loan, IEnumerable<T> things, Func<T, string> nameOf)
        where T : class
    {
        var words = WordsOf(Debt().Replace(loan, " "));
        var named = things
            .GroupBy(thing => WordsOf(nameOf(thing)).Intersect(words).Count())
            .Where(group => group.Key > 0)
            .MaxBy(group => group.Key);
        var likely =
            named?.ToList() ?? [.. things.Where(thing => Mortgage().IsMatch(loan) && Home().IsMatch(nameOf(thing)))];
        return likely is [var only] && Secured().IsMatch(loan) ? only : null;
    }

    private static HashSet<string> WordsOf(string name) =>
        [.. Word().Matches(name)
            .Select(word => word.Value.ToLowerInvariant())
            .Except(["the", "and", "for", "bank", "our"])];

    [GeneratedRegex(@"\p{L}{3,}")]
    private static partial Regex Word();

    [GeneratedRegex(
        @"\b(savings?|checking|account|cash|deposit|isa|ira|401\(?k|pension|brokerage|shares|stocks|bonds|funds?|investments?"
        + @"|\w*konto|sparbuch|ahorros?|cuenta)\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex Account();

    [GeneratedRegex(
        @"\b(mortgage|loans?|debts?|overdraft|finance|heloc|credit card|store card|visa|mastercard|amex|owed to"
        + @"|hypothek|\w*kredit|darlehen|schulden|hipoteca|préstamo|deuda)\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex Debt();

    [GeneratedRegex(@"\b(mortgage|loan|finance|heloc|hypothek|\w*kredit|darlehen|hipoteca|préstamo)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Secured();

    [GeneratedRegex(@"\b(mortgage|heloc|hypothek|hipoteca)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Mortgage();

    [GeneratedRegex(@"\b(house|home|flat|apartment|condo|cottage|residence|property|haus|wohnung|casa|piso)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Home();
}
