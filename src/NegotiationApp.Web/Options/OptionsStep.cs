namespace NegotiationApp.Web.Options;

/// <summary>Money comes first: the options stand in front of the bids on a large thing.</summary>
internal static class OptionsStep
{
    public static bool IsDue(SessionView view)
    {
        if (view is not { OpenThing: not null, You: { } you } || !view.Parties[you].Confirmed)
        {
            return false;
        }

        var mine = view.Parties[you];
        var isBeforePlay = view.Phase is Phase.List or Phase.FirstPass || view.Blocker is not null;
        var waitsForTheOther = mine.HasMarked || (view.Suggestion is { Option: not null } open && open.By == you);
        var hasGoneOn = mine.PrefersBids || view.Own!.ItemBids is not null;
        return isBeforePlay && view.Prompt?.Kind switch
        {
            null => !hasGoneOn || mine.IsAskedToMark,
            MoveKind.BidItems or MoveKind.WayOut => !hasGoneOn,
            MoveKind.MarkWanted => !hasGoneOn && !waitsForTheOther,
            _ => false,
        };
    }
}
