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
        DeskFilter.UnderWay => each.Phase is not (Phase.Signed or Phase.Ended),
        DeskFilter.InDeadlock => each.Outcome == OutcomeKind.Deadlock || each.Phase == Phase.Stalled,
        DeskFilter.ToBeSigned => each.Phase == Phase.Settled,
        DeskFilter.Finished => each.Phase is Phase.Signed or Phase.Ended,
        _ => true,
    };

    /// <summary>What is longest overdue first, then cases with a message, then the newest.</summary>
    public static IEnumerable<DeskCase> InOrderOfNeed(this IEnumerable<DeskCase> cases, DateTimeOffset now) => cases
        .OrderBy(each => each.Due?.IsOverdue(now) is true ? each.Due.On : DateOnly.MaxValue)
        .ThenByDescending(each => each.HasNewMessage)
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
