namespace NegotiationApp.Importer.Language;

/// <summary>What a heading says of the numbers under it: their currency and their scale.</summary>
internal static partial class Denomination
{
    private static readonly Regex SignInHeading = new($@"(?<!\p{{L}}){Amount.SignPattern}");

    /// <summary>The currency in a heading such as "Value (KWD)", or in a workbook's number format.</summary>
    public static string? SignIn(string text) =>
        TextChecks.OrNull(SignInHeading.Match(Numerals.Plain(text.Shorten(200))).Value.TrimEnd('.'));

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

    [GeneratedRegex(@"(?<![0-9][,.' ]?)000s?(?![0-9])|\b(?:in|x|×) ?\p{Sc}?1[,.]?000s?(?![0-9,.])|\bT€", RegexOptions.IgnoreCase)]
    private static partial Regex MarkOfThousands();

    [GeneratedRegex(@"\p{Sc} ?mm?\b", RegexOptions.IgnoreCase)]
    private static partial Regex MarkOfMillions();
}
