using System.Globalization;
using System.Text.RegularExpressions;

namespace NegotiationApp.Contracts.Money;

/// <summary>The parties' claims, as people write and read them.</summary>
internal static partial class Claims
{
    /// <summary>Reads "60:40", "60/40", "2 to 1", "62.5% 37.5%" or a lone "60%".</summary>
    public static Result<IReadOnlyList<int>> Parse(string? typed)
    {
        if (TextChecks.OrNull(typed) is not { } text)
        {
            return new[] { 1, 1 };
        }

        var match = Pattern().Match(text);
        decimal Number(string group) =>
            decimal.Parse(match.Groups[group].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
        if (!match.Success)
        {
            return Refusal.Invalid(RefusalCode.SharesNotUnderstood, text);
        }

        var first = Number("first");
        var second = match.Groups["second"].Success ? Number("second") : 100 - first;
        if (match.Groups["between"].Value.Trim() == "/" && first < second && first + second != 100)
        {
            return Refusal.Invalid(RefusalCode.SharesAmbiguous, text, first, second - first, second);
        }

        if (first <= 0 || second <= 0 || (text.Contains('%', StringComparison.Ordinal) && first + second != 100))
        {
            return Refusal.Invalid(RefusalCode.SharesNotPositive);
        }

        var scale = decimal.IsInteger(first) && decimal.IsInteger(second) ? 1 : 100;
        return new[] { (int)(first * scale), (int)(second * scale) };
    }

    /// <summary>"Ada 60%, Ben 40%".</summary>
    public static Phrase Told(ByParty<int> claims, ByParty<string> names) => PhraseCode.SharesOfBoth.With(
        names.First, 100m * claims.First / claims.Sum(), names.Second, 100m * claims.Second / claims.Sum());

    public static string Percent(ByParty<int> claims, Party party, CultureInfo? culture = null) =>
        string.Create(
            culture ?? CultureInfo.InvariantCulture, $"{100m * claims[party] / (claims.First + claims.Second):0.#}%");

    [GeneratedRegex(@"^(?<first>[0-9]{1,4}([.,][0-9]{1,2})?)\s*%?((?<between>\s*([:/–-]|to)\s*|\s+)(?<second>[0-9]{1,4}([.,][0-9]{1,2})?)\s*%?)?$")]
    private static partial Regex Pattern();
}
