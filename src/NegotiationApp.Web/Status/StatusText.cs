namespace NegotiationApp.Web.Status;

/// <summary>What a party is doing, from public facts alone.</summary>
internal static class StatusText
{
    public static string Stage(Words words, Phase phase) => phase switch
    {
        Phase.List => words.Say("List"),
        Phase.FirstPass => words.Say("First pass"),
        Phase.Picks => words.Say("Naming items"),
        Phase.Questions => words.Say("Questions"),
        Phase.Proposals => words.Say("Proposals"),
        Phase.WholeSplit => words.Say("Last check"),
        Phase.Stalled => words.Say("Stalled"),
        Phase.Deadlock => words.Say("Deadlock"),
        Phase.Bids => words.Say("Bids"),
        Phase.CoinToss => words.Say("Coin toss"),
        Phase.Settled => words.Say("To be signed"),
        Phase.Signed => words.Say("Signed"),
        _ => words.Say("Ended"),
    };

    /// <summary>A whole sentence, with the party's name.</summary>
    public static string Sentence(Words words, SessionView view, Party party)
    {
        var name = view.Parties[party].Name;
        return (view.Parties[party], view.Phase) switch
        {
            ({ SeatTakenAt: null }, _) => words.Say("{0} has not taken their seat yet.", name),
            ({ Confirmed: true }, _) when view.Suggestion is { Option: not null } open && open.By != party =>
                words.Say("{0} is weighing an option.", name),
            ({ Confirmed: true, IsAskedToMark: true }, _) => words.Say("{0} has not chosen among the options yet.", name),
            ({ HasMarked: true }, Phase.Bids or Phase.Stalled) => words.Say("{0} has chosen among the options.", name),
            (_, Phase.Bids) when view.Suggestion is { Option: not null } => words.Say("{0} has suggested an option.", name),
            ({ WaitedFor: true, PrefersBids: false }, Phase.Bids) when view.OpenThing is { } thing =>
                words.Say("{0} has not said yet what should happen to {1}.", name, view.Items[thing].Name),
            ({ WaitedFor: true }, Phase.List) => words.Say("{0} has not confirmed the list yet.", name),
            (_, Phase.List) => words.Say("{0} has confirmed the list.", name),
            ({ WaitedFor: true, Answered: 0 }, Phase.Questions) =>
                words.Say("{0} has not answered any questions yet.", name),
            ({ WaitedFor: true } seat, Phase.Questions) =>
                words.Say("{0} is on their private questions, with {1} answered so far.", name, seat.Answered),
            (_, Phase.Questions) => words.Say("{0} has finished their private questions.", name),
            ({ WaitedFor: true }, Phase.Proposals or Phase.CoinToss) =>
                view.Proposal is null
                    ? words.Say("{0} is on a private question.", name)
                    : view.Undercut is null
                        ? words.Say("{0} is weighing the proposal.", name)
                        : words.Say("{0} is weighing the reply.", name),
            ({ WaitedFor: true }, Phase.FirstPass) when view.Ticked is not null =>
                words.Say("{0} is weighing the first pass.", name),
            (var seat, Phase.FirstPass) => seat.WaitedFor
                ? words.Say("{0} is ticking what they want.", name)
                : words.Say("{0} has finished the first pass.", name),
            ({ WaitedFor: true }, Phase.Picks) => words.Say("{0} is naming their favourite item.", name),
            ({ WaitedFor: true }, Phase.WholeSplit) => words.Say("{0} is weighing the split as a whole.", name),
            ({ WayOut: { } chosen }, Phase.Deadlock or Phase.Stalled) =>
                words.Say("{0} chose “{1}”.", name, words[chosen.Choice]),
            (_, Phase.Deadlock or Phase.Stalled) => words.Say("{0} is choosing a way forward.", name),
            (var seat, Phase.Bids) => seat.WaitedFor
                ? words.Say("{0} has not sealed their bid yet.", name)
                : words.Say("{0} has sealed their bid.", name),
            ({ WaitedFor: true }, Phase.Settled) when view.Trading is not null || view.Suggestion is not null =>
                words.Say("{0} is weighing a change.", name),
            (var seat, Phase.Settled or Phase.Signed) => seat.Signature is null
                ? words.Say("{0} has not signed yet.", name)
                : words.Say("{0} has signed.", name),
            (_, Phase.Ended) => words.Say("{0} has nothing left to do.", name),
            _ => words.Say("{0} is waiting.", name),
        };
    }
}
