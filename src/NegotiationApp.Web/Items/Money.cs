using System.Globalization;

namespace NegotiationApp.Web.Items;

internal static class Money
{
    public static string Plain(Words words, decimal amount) => amount.ToString("#,0.##", words.Culture);

    /// <summary>The value of a number field, which browsers always give with a decimal point.</summary>
    public static decimal? Read(object? typed) =>
        decimal.TryParse($"{typed}", NumberStyles.Float, CultureInfo.InvariantCulture, out var amount) ? amount : null;
}
