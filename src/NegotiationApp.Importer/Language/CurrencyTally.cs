namespace NegotiationApp.Importer.Language;

/// <summary>The currency signs of one list, and whether they can all mean the same currency.</summary>
internal sealed class CurrencyTally
{
    private readonly List<string> signs = [];
    private string[]? possible;

    public CurrencyTally(IEnumerable<string> seen) => seen.ToList().ForEach(Add);

    public bool AreMixed => possible is [];

    public IReadOnlyList<string> Signs => signs;

    public string? Code => possible is [{ Length: 3 }] or ["USD", ..] ? possible[0] : null;

    /// <summary>The currencies that a sign can mean.</summary>
    public static string[] CodesOf(string sign) => Vocabulary.Currencies.GetValueOrDefault(sign)
        ?? [sign.Length == 3 && sign.All(char.IsAsciiLetter) ? sign.ToUpperInvariant() : $"{sign}?…?"];

    private void Add(string sign)
    {
        if (signs.Count > 10 || signs.Contains(sign, StringComparer.OrdinalIgnoreCase))
        {
            return;
        }

        var codes = CodesOf(sign);
        signs.Add(sign);
        possible = [.. (possible ?? codes).Intersect(codes)];
    }
}
