namespace NegotiationApp.Core.Records;

/// <summary>The rules that public events must obey, checked one event at a time.</summary>
internal sealed class Audit
{
    // The split to which the moves so far lead.
    private ByParty<Bundle>? due;

    /// <summary>What is wrong with an event in this state, or null.</summary>
    public string? Fault(SessionState state, SessionEvent happened)
    {
        var fault = InSession(state, happened) ?? InPlay(state, happened) ?? (happened is OutcomeReached reached ? InOutcome(state, reached.Outcome) : null);
        due = fault is null ? Due(state, happened) : due;
        return fault;
    }

    private static string? InSession(SessionState state, SessionEvent happened) => happened switch
    {
        PrivateEvent => "it holds a private event",
        _ when happened is SessionCreated != state.Timeline.IsEmpty => "a session is created once, at the start",
        SeatTaken or LinkReplaced or InvitationReplaced or SeatReissued or NotePosted or OpeningConsented or AnswersOpened => null,
        DeletionConsented or DeletionAnnounced or SessionKept => null,
        _ when state.IsOver => "a move was made after the session was over",
        ListConfirmed e when state.Phase != Phase.List || state.Seats[e.Party].TakenAt is null => "the list was confirmed out of turn",
        ListEdited when state.Phase != Phase.List && !(happened is ItemsAdded && state.LastEvent is SuggestionAnswered { Taken: true }) => "the confirmed list was changed without consent",
        PileSet or GenerationBegan or FirstPassBegan when !state.Parties.All(party => party.Confirmed) => "play began before both had confirmed the list",
        WayOutAgreed e when state.Parties.Any(party => party.WayOut?.Choice != e.Choice) => "a way out was taken that both had not chosen",
        SuggestionAnswered e when state.Suggestion is null || (e.Taken && state.Suggestion.By == e.Party) => "a suggestion was answered by the wrong party",
        Signed when state.Phase != Phase.Settled => "there was no split to sign",
        SessionClosed when state.Parties.Any(party => party.Signature is null) => "the session closed without both signatures",
        _ => null,
    };

    private static string? InPlay(SessionState state, SessionEvent happened)
    {
        var play = state.Play;
        var responder = (happened as ProposalAccepted)?.Responder ?? (happened as ProposalUndercut)?.Responder ?? (happened as ProposalPassed)?.Responder;
        var inRounds = state.Phase == Phase.Proposals && play.Procedure == Procedure.Guided;
        return happened switch
        {
            PileSet e when !e.Pile.IsSubsetOf(state.Items.ToDivide) => "the pile holds an item that is not to be divided",
            ItemsNamed e when state.Phase != Phase.Picks || !Bundle.Of(e.Items).IsSubsetOf(play.Pile - play.Contested) => "an item was named that was not left",
            Proposed e when state.Phase is not (Phase.Proposals or Phase.CoinToss) || play.Proposal is not null || (inRounds && e.Proposer != play.Turn) => "a proposal was made out of turn",
            Proposed e when !e.Bundle.IsSubsetOf(play.Pile) => "the proposal is not part of the pile",
            NothingProposed e when !inRounds || play.Proposal is not null || e.Proposer != play.Turn => "a round was given up out of turn",
            _ when responder is not null && (play.Proposal?.Proposer.Other() != responder || play.Undercut is not null) => "a response was made out of turn",
            ProposalPassed when !inRounds => "passing is not part of this procedure",
            ProposalUndercut e when !e.Take.IsSmallerThan(play.Proposal!.Bundle) => "the undercut is not inside its proposal",
            UndercutTurnedDown e when e.Take != play.Undercut => "an undercut was turned down that had not been made",
            TradeDecided e when e.Moved != state.Trading?.Moved => "a trade was decided that had not been offered",
            _ => null,
        };
    }

    private string? InOutcome(SessionState state, Outcome outcome) => (outcome.Bundles, outcome.Kind is OutcomeKind.Deadlock or OutcomeKind.Ended) switch
    {
        (null, true) => null,
        (null, _) or (_, true) => "the outcome's kind does not fit its bundles",
        ({ } sides, _) when (sides.First & sides.Second).Count > 0 || outcome.Divided() != state.Items.ToDivide - state.Allotment.SetAside => "not every item is placed exactly once",
        _ when state.Phase == Phase.Bids && (outcome.Basis == Basis.Bids || state.Allotment.BidDropped) => null,
        _ when state.Phase == Phase.CoinToss && outcome.Kind != OutcomeKind.CoinToss => "a coin toss was called something else",
        ({ } sides, _) => sides == due ? null : "the outcome is not the split that the moves led to",
    };

    private ByParty<Bundle>? Due(SessionState state, SessionEvent happened) => happened switch
    {
        ProposalAccepted e => state.Allotment.With(ByParty.Split(state.Play.Pile, e.Responder.Other(), state.Play.Proposal!.Bundle)),
        ProposalUndercut e => state.Allotment.With(ByParty.Split(state.Play.Pile, e.Responder, e.Take)),
        PileSet { Pile.Count: 0 } => state.Allotment.With(Allotment.Nothing),
        PileDivided when state.Play.Pile.Count == 0 => state.Allotment.With(Allotment.Nothing),
        PileSet or FruitlessRound => null,
        TradeDecided { Made: true } e => due?.Map(side => side ^ e.Moved),
        SuggestionAnswered { Taken: true } => state.Suggestion!.Bundles ?? due,
        OutcomeReached e => e.Outcome.Bundles,
        _ => due,
    };
}
