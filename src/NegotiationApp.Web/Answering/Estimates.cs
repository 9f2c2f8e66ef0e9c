namespace NegotiationApp.Web.Answering;

internal static class Estimates
{
    /// <summary>The viewer's agreed share, as a percentage.</summary>
    public static string OwnShare(Words words, SessionView view) =>
        Claims.Percent(view.Claims, view.You!.Value, words.Culture);

    /// <summary>What a party's own ratings and answers suggest about a side, as a range.</summary>
    public static string Describe(Words words, Estimate estimate, bool isSideA = false)
    {
        var (low, high) = (Math.Floor(100 * estimate.Low), Math.Ceiling(100 * estimate.High));
        return isSideA
            ? words.Say("A guess from your answers: side A is {0:0}–{1:0}% of the whole.", low, high)
            : words.Say("A guess from your answers: your side is {0:0}–{1:0}% of the whole.", low, high);
    }
}
