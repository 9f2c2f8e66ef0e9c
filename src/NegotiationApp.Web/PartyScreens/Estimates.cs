namespace NegotiationApp.Web.PartyScreens;

/// <summary>What a sentence calls the side that it estimates.</summary>
internal enum Estimated
{
    SideA,
    YourSide,
    It,
}

internal static class Estimates
{
    /// <summary>The viewer's agreed share, as a percentage.</summary>
    public static string OwnShare(Words words, SessionView view) =>
        Claims.Percent(view.Claims, view.You!.Value, words.Culture);

    /// <summary>What a party's own ratings and answers suggest about a side, as a range.</summary>
    public static string Describe(Words words, Estimate estimate, Estimated side, SessionView view)
    {
        var (low, high) = (Math.Floor(100 * estimate.Low), Math.Ceiling(100 * estimate.High));
        var share = OwnShare(words, view);
        return (side, view.EqualClaims) switch
        {
            (Estimated.SideA, true) =>
                words.Say(
                    "Your own ratings and answers suggest that side A is {0:0}–{1:0}% of the whole to you, where half would be 50%.",
                    low,
                    high),
            (Estimated.SideA, false) =>
                words.Say(
                    "Your own ratings and answers suggest that side A is {0:0}–{1:0}% of the whole to you, where your share is {2}.",
                    low,
                    high,
                    share),
            (Estimated.YourSide, true) =>
                words.Say(
                    "Your own ratings and answers suggest that your side is {0:0}–{1:0}% of the whole to you, where half would be 50%.",
                    low,
                    high),
            (Estimated.YourSide, false) =>
                words.Say(
                    "Your own ratings and answers suggest that your side is {0:0}–{1:0}% of the whole to you, where your share is {2}.",
                    low,
                    high,
                    share),
            (Estimated.It, true) =>
                words.Say(
                    "Your own ratings and answers suggest that it is {0:0}–{1:0}% of the whole to you, where half would be 50%.",
                    low,
                    high),
            _ => words.Say(
                "Your own ratings and answers suggest that it is {0:0}–{1:0}% of the whole to you, where your share is {2}.",
                low,
                high,
                share),
        };
    }
}
