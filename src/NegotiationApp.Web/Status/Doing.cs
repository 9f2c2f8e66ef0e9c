namespace NegotiationApp.Web.Status;

/// <summary>What a party is doing, from public facts alone.</summary>
internal static class Doing
{
    public static string Stage(Phase phase) => phase switch
    {
        Phase.FirstPass => "First pass",
        Phase.Picks => "Naming items",
        Phase.WholeSplit => "Last check",
        Phase.CoinToss => "Coin toss",
        Phase.Settled => "To be signed",
        _ => phase.ToString(),
    };

    public static string Describe(SessionView view, Party party) => (view.Parties[party], view.Phase) switch
    {
        ({ SeatTakenAt: null }, _) => "has not taken their seat yet",
        ({ WaitedFor: true }, Phase.List) => "has not confirmed the list yet",
        (_, Phase.List) => "has confirmed the list",
        ({ WaitedFor: true, Answered: 0 }, Phase.Questions) => "has not answered any questions yet",
        ({ WaitedFor: true } seat, Phase.Questions) =>
            $"is on their private questions, with {seat.Answered} answered so far",
        (_, Phase.Questions) => "has finished their private questions",
        ({ WaitedFor: true }, Phase.Proposals or Phase.CoinToss) =>
            view.Proposal is null
                ? "is on a private question"
                : view.Undercut is null ? "is weighing the proposal" : "is weighing the undercut",
        ({ WaitedFor: true }, Phase.FirstPass) when view.Ticked is not null => "is weighing the first pass",
        (var seat, Phase.FirstPass) => seat.WaitedFor ? "is ticking what they want" : "has finished the first pass",
        ({ WaitedFor: true }, Phase.Picks) => "is naming their favourite item",
        ({ WaitedFor: true }, Phase.WholeSplit) => "is weighing the split as a whole",
        ({ WayOut: { } chosen }, Phase.Deadlock or Phase.Stalled) => $"chose “{Words.English[chosen.Choice]}”",
        (_, Phase.Deadlock or Phase.Stalled) => "is choosing a way forward",
        (var seat, Phase.Bids) => seat.WaitedFor ? "has not sealed their bid yet" : "has sealed their bid",
        ({ WaitedFor: true }, Phase.Settled) when view.Trading is not null || view.Suggestion is not null =>
            "is weighing a change",
        (var seat, Phase.Settled or Phase.Signed) => seat.Signature is null ? "has not signed yet" : "has signed",
        (_, Phase.Ended) => "has nothing left to do",
        _ => "is waiting",
    };
}
