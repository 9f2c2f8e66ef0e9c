namespace NegotiationApp.Web.Desk;

internal enum DeskFilter
{
    Current,
    UnderWay,
    InDeadlock,
    ToBeSigned,
    Finished,
    Archived,
}

internal static class DeskFilters
{
    public static bool Admits(this DeskFilter filter, DeskCase each) => filter switch
    {
        DeskFilter.UnderWay => !each.Phase.IsOver(),
        DeskFilter.InDeadlock => each.Outcome == OutcomeKind.Deadlock || each.Phase == Phase.Stalled,
        DeskFilter.ToBeSigned => each.Phase == Phase.Settled,
        DeskFilter.Finished => each.Phase.IsOver(),
        _ => true,
    };

    /// <summary>Cases with a message first, since it may be a call for help. Then what is longest overdue, then the newest.</summary>
    public static IEnumerable<DeskCase> InOrderOfNeed(this IEnumerable<DeskCase> cases, DateOnly today) => cases
        .OrderByDescending(each => each.HasNewMessage)
        .ThenBy(each => each.Due?.IsOverdue(today) is true ? each.Due.On : DateOnly.MaxValue)
        .ThenByDescending(each => each.Id);

    public static string Label(this DeskFilter filter, Words words) => filter switch
    {
        DeskFilter.UnderWay => words.Say("Under way"),
        DeskFilter.InDeadlock => words.Say("In deadlock"),
        DeskFilter.ToBeSigned => words.Say("To be signed"),
        DeskFilter.Finished => words.Say("Finished"),
        DeskFilter.Archived => words.Say("Archived"),
        _ => words.Say("All current"),
    };
}
