namespace NegotiationApp.Web.PartyScreens;

internal static class Estimates
{
    /// <summary>What a party's own ratings and answers suggest about a side, as a range.</summary>
    public static string Describe(Estimate estimate, string side, SessionView view)
    {
        var (low, high) = (Math.Floor(100 * estimate.Low), Math.Ceiling(100 * estimate.High));
        var due = view.EqualClaims
            ? "half would be 50%"
            : $"your share is {Claims.Percent(view.Claims, view.You!.Value)}";
        return $"Your own ratings and answers suggest that {side} is {low:0}–{high:0}% of the whole to you, where {due}.";
    }
}
