namespace NegotiationApp.Web.Controls;

internal static class Money
{
    public static string Plain(Words words, decimal amount) => amount.ToString(decimal.IsInteger(amount) ? "#,0" : "#,0.00#", words.Culture);

    /// <summary>
    /// Browsers break a line between a minus sign and a currency sign, unless a word joiner stands there.
    /// </summary>
    public static string Unbroken(string text) => text.Replace("−", "−\u2060", StringComparison.Ordinal);
}
