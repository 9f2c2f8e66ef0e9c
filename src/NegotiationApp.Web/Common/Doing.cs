namespace NegotiationApp.Web.Common;

/// <summary>What a party is doing, from public facts alone.</summary>
internal static class Doing
{
    public static string Describe(SessionView view, Party party) => (view.Parties[party], view.Phase) switch
    {
        ({ SeatTakenAt: null }, _) => "has not taken their seat yet",
        ({ WaitedFor: true }, Phase.List) => "has not confirmed the list yet",
        (_, Phase.List) => "has confirmed the list",
        ({ WaitedFor: true } seat, Phase.Questions) => $"is on their private questions, with {seat.Answered} answered so far",
        (_, Phase.Questions) => "has finished their private questions",
        ({ WaitedFor: true }, Phase.Proposals) => view.Proposal is null ? "is choosing a side to propose" : view.Undercut is null ? "is weighing the proposal" : "is weighing the undercut",
        (_, Phase.Proposals) => "is waiting",
        _ => "has nothing left to do",
    };
}
