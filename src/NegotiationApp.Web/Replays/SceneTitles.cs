namespace NegotiationApp.Web.Replays;

internal static class SceneTitles
{
    /// <summary>Null for an event that is no scene of its own.</summary>
    public static string? Of(Frame frame, Words words) => frame.Sentence.Code switch
    {
        EventCode.FirstPassSettled => words.Say("What only one of them wants is handed out"),
        EventCode.ItemsNamed or EventCode.ItemContested => words.Say("Each names their favourites"),
        EventCode.Proposed => words.Say("A split is proposed"),
        EventCode.ProposalAccepted => words.Say("{0} accepts", frame.Sentence.Data[0]),
        EventCode.ProposalUndercut => words.Say("{0} undercuts", frame.Sentence.Data[0]),
        EventCode.ProposalPassed => words.Say("{0} passes", frame.Sentence.Data[0]),
        EventCode.UndercutTurnedDown => words.Say("The undercut is turned down"),
        EventCode.RoundsStalled => words.Say("No split so far"),
        EventCode.BidsOpened or EventCode.BidsOpenedOnItems or EventCode.BidsOpenedOnSides => words.Say("Sealed bids begin"),
        EventCode.ItemBought or EventCode.ItemsSettled => words.Say("The bids decide"),
        EventCode.OptionTaken => words.Say("Both take an option"),
        EventCode.MarksMissed => words.Say("No option suits both"),
        EventCode.TradeMade => words.Say("A trade"),
        EventCode.OutcomeReached => words[Guarantee.Heading(frame.View)],
        EventCode.CorrectionTaken or EventCode.LateItemTaken => words.Say("The list is changed"),
        EventCode.Corrected or EventCode.CorrectedSplitStays or EventCode.PartReopened => words.Say("A correction"),
        EventCode.ItemsSetAside => words.Say("Things are set aside"),
        EventCode.SeatReissued => words.Say("A seat is reissued"),
        EventCode.ResultUndone or EventCode.Reopened or EventCode.ListReopened or EventCode.UncontestedReturned
            or EventCode.RestTakenUp or EventCode.ItemBrokenUp => words.Say("Back on the table"),
        EventCode.TermsAgreed => words.Say("The terms are agreed"),
        EventCode.Signed => words.Say("{0} signs", frame.Sentence.Data[0]),
        EventCode.SessionClosed => words.Say("Both have signed"),
        _ => null,
    };
}
