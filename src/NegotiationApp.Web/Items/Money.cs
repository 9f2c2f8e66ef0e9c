namespace NegotiationApp.Web.Items;

internal static class Money
{
    public static string Plain(Words words, decimal amount) => amount.ToString("#,0.##", words.Culture);
}
