namespace NegotiationApp.Core.Sessions;

/// <summary>
/// Something that happened, visible to everyone in the session unless it is a <see cref="PrivateEvent"/>.
/// The names below and each event's fields are the stored format: add to them, never change them.
/// </summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "type")]
[JsonDerivedType(typeof(SessionCreated), "sessionCreated")]
[JsonDerivedType(typeof(SeatTaken), "seatTaken")]
[JsonDerivedType(typeof(LinkReplaced), "linkReplaced")]
[JsonDerivedType(typeof(InvitationReplaced), "invitationReplaced")]
[JsonDerivedType(typeof(Prompted), "prompted")]
[JsonDerivedType(typeof(ListConfirmed), "listConfirmed")]
[JsonDerivedType(typeof(PileSet), "pileSet")]
[JsonDerivedType(typeof(QuestionAnswered), "questionAnswered")]
[JsonDerivedType(typeof(AnswerTakenBack), "answerTakenBack")]
[JsonDerivedType(typeof(QuestionsFinished), "questionsFinished")]
[JsonDerivedType(typeof(CoinTossed), "coinTossed")]
[JsonDerivedType(typeof(BundlePicked), "bundlePicked")]
[JsonDerivedType(typeof(Proposed), "proposed")]
[JsonDerivedType(typeof(ProposalAccepted), "proposalAccepted")]
[JsonDerivedType(typeof(ProposalUndercut), "proposalUndercut")]
[JsonDerivedType(typeof(OutcomeReached), "outcomeReached")]
[JsonDerivedType(typeof(RatingDrafted), "ratingDrafted")]
[JsonDerivedType(typeof(ItemsRated), "itemsRated")]
[JsonDerivedType(typeof(AnswerImplied), "answerImplied")]
[JsonDerivedType(typeof(NothingProposed), "nothingProposed")]
[JsonDerivedType(typeof(ProposalPassed), "proposalPassed")]
[JsonDerivedType(typeof(UndercutTurnedDown), "undercutTurnedDown")]
[JsonDerivedType(typeof(GenerationBegan), "generationBegan")]
[JsonDerivedType(typeof(ItemPicked), "itemPicked")]
[JsonDerivedType(typeof(ItemsNamed), "itemsNamed")]
[JsonDerivedType(typeof(PileDivided), "pileDivided")]
[JsonDerivedType(typeof(RoundsStalled), "roundsStalled")]
[JsonDerivedType(typeof(WayOutChosen), "wayOutChosen")]
[JsonDerivedType(typeof(WayOutAgreed), "wayOutAgreed")]
[JsonDerivedType(typeof(ItemsSetAside), "itemsSetAside")]
[JsonDerivedType(typeof(ItemBrokenUp), "itemBrokenUp")]
[JsonDerivedType(typeof(Reopened), "reopened")]
[JsonDerivedType(typeof(SessionEnded), "sessionEnded")]
[JsonDerivedType(typeof(BidsOpened), "bidsOpened")]
[JsonDerivedType(typeof(BidMade), "bidMade")]
[JsonDerivedType(typeof(BidsCalledOff), "bidsCalledOff")]
[JsonDerivedType(typeof(ItemBought), "itemBought")]
[JsonDerivedType(typeof(TradingBegan), "tradingBegan")]
[JsonDerivedType(typeof(TradeOffered), "tradeOffered")]
[JsonDerivedType(typeof(TradeAnswered), "tradeAnswered")]
[JsonDerivedType(typeof(TradeDecided), "tradeDecided")]
[JsonDerivedType(typeof(TradingEnded), "tradingEnded")]
[JsonDerivedType(typeof(Suggested), "suggested")]
[JsonDerivedType(typeof(SuggestionAnswered), "suggestionAnswered")]
[JsonDerivedType(typeof(EnoughConfirmed), "enoughConfirmed")]
[JsonDerivedType(typeof(Signed), "signed")]
[JsonDerivedType(typeof(SessionClosed), "sessionClosed")]
[JsonDerivedType(typeof(ItemsAdded), "itemsAdded")]
[JsonDerivedType(typeof(ItemChanged), "itemChanged")]
[JsonDerivedType(typeof(ItemRemoved), "itemRemoved")]
[JsonDerivedType(typeof(QuantitySplit), "quantitySplit")]
[JsonDerivedType(typeof(FirstPassSet), "firstPassSet")]
[JsonDerivedType(typeof(FirstPassBegan), "firstPassBegan")]
[JsonDerivedType(typeof(WantedMarked), "wantedMarked")]
[JsonDerivedType(typeof(FirstPassSettled), "firstPassSettled")]
[JsonDerivedType(typeof(ListReopened), "listReopened")]
[JsonDerivedType(typeof(SeatReissued), "seatReissued")]
[JsonDerivedType(typeof(PauseSet), "pauseSet")]
[JsonDerivedType(typeof(NotePosted), "notePosted")]
[JsonDerivedType(typeof(OpeningConsented), "openingConsented")]
[JsonDerivedType(typeof(AnswersOpened), "answersOpened")]
[JsonDerivedType(typeof(DeletionConsented), "deletionConsented")]
[JsonDerivedType(typeof(DeletionAnnounced), "deletionAnnounced")]
[JsonDerivedType(typeof(SessionKept), "sessionKept")]
[JsonDerivedType(typeof(FavouritesRated), "favouritesRated")]
[JsonDerivedType(typeof(ShortAnswered), "shortAnswered")]
[JsonDerivedType(typeof(QuestionsCounted), "questionsCounted")]
[JsonDerivedType(typeof(CloserLookBegan), "closerLookBegan")]
[JsonDerivedType(typeof(AnswerChecked), "answerChecked")]
[JsonDerivedType(typeof(AnswerOverruled), "answerOverruled")]
[JsonDerivedType(typeof(ReplyHeld), "replyHeld")]
internal abstract record SessionEvent
{
    /// <summary>Folds this event into the state. It never searches or tosses a coin, so a stored session cannot change.</summary>
    public abstract SessionState Apply(SessionState state);
}

/// <summary>An event that everyone in the session sees, and that goes into the record.</summary>
internal abstract record PublicEvent : SessionEvent
{
    /// <summary>Its entry in the timeline.</summary>
    public abstract Phrase Tell(SessionState before);
}

/// <summary>An event that only <paramref name="Party"/> may see.</summary>
internal abstract record PrivateEvent(Party Party) : SessionEvent
{
    /// <summary>Its step in a replay. Null for what is not worth one, such as a question being put.</summary>
    public virtual Phrase? Tell(object who, SessionState state) => null;
}
