namespace NegotiationApp.Web.Status;

/// <summary>The four steps: the list, your answers, the split, and signing.</summary>
internal static class Steps
{
    public const int Count = 4;

    /// <param name="isSigning">Whether the viewer has gone on from the result.</param>
    public static int Of(SessionView view, bool isSigning) => view switch
    {
        { Prompt.Kind: MoveKind.ConfirmList } or { Phase: Phase.List, Prompt: null, Own: null or { Rating: null } } => 1,
        { Phase: Phase.Signed } => Count,
        { Phase: Phase.Settled, Prompt: null } => isSigning || view.Parties.Any(HasSignedHere(view)) ? Count : 3,

        // A correction or a late item brings back questions, but never takes progress away.
        _ => view.History.HasHadASplit || view.History.Timeline.Any(IsAboutTheSplit) ? 3 : 2,
    };

    public static string Name(int step, Words words) => step switch
    {
        1 => words.Say("The list"),
        2 => words.Say("Your answers"),
        3 => words.Say("The split"),
        _ => words.Say("Signing"),
    };

    private static bool IsAboutTheSplit(Happening happening) => happening.What.Code
        is EventCode.CoinTossed or EventCode.LastToFinishBegan or EventCode.Proposed or EventCode.OutcomeReached;

    private static Func<PartyView, bool> HasSignedHere(SessionView view) =>
        party => party.Signature is not null && (view.You is not { } you || party == view.Parties[you]);
}
