namespace NegotiationApp.Web.Answering;

internal static class Estimates
{
    /// <summary>The viewer's agreed share, as a percentage.</summary>
    public static string OwnShare(Words words, SessionView view) =>
        Claims.Percent(view.Claims, view.You!.Value, words.Culture);
}
