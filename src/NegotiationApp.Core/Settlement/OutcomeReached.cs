namespace NegotiationApp.Core.Settlement;

/// <summary>The outcome is set or changed. Signatures were for the one before.</summary>
internal sealed record OutcomeReached(Outcome Outcome) : PublicEvent
{
    /// <summary>The part that this adds to the settlement, if it adds one. For bids, it has their payment.</summary>
    public SettledPart? Part { get; init; }

    public static PublicState WithPart(PublicState state, SettledPart? part) => part switch
    {
        null => state,
        { RestsOn: PartBasis.Bids, Owed: { } payment } => state.WithFacts(
            state.Facts.With(part).With(BidSum.For(part.Bundles.Map(side => side & state.Play.Pile), payment))),
        _ => state.With(part),
    };

    public override Rule When() => Rule.ByTheApp.InAnyPhase.If(CanFollowFromSecrets, RefusalCode.NotTheOutcome);

    public override IEnumerable<PublicEvent> Entails(PublicState before) =>
        before.AgreedTerms is { } terms
        && before.Premises.Standing(terms, before.Premises.After(Outcome, before)) is var standing
        && standing != terms
            ? [new TermsLapsed(standing)]
            : [];

    public override PublicState Apply(PublicState state)
    {
        var isAgreed = Part is { RestsOn: PartBasis.Agreement };
        bool GoesOn(SecretPartyState own) => Outcome.Bundles is not null && own.OfProcedure is { OutlastsAChangeOfResult: true };
        return WithPart(state, Part).WithoutOutcome(keepsPrompt: GoesOn).WithNews() with
        {
            Phase = Outcome.Kind switch
            {
                OutcomeKind.Deadlock => Phase.Deadlock,
                OutcomeKind.Ended => Phase.Ended,
                _ => Phase.Settled,
            },
            Outcome = Outcome,
            Premises = state.Premises.After(Outcome, state),
            HandedOut = isAgreed ? state.HandedOut.Cleared() : state.HandedOut,
            UnvouchedAs = Outcome.Bundles is null ? state.UnvouchedAs : LostName(state),
            Play = state.Play with
            {
                Proposal = null,
                Undercut = null,
                Interruption = null,
                IsDecided = state.IsBeyondAnswers || isAgreed,
            },
        };
    }

    public override Phrase Tell(PublicState before)
    {
        var detail = Outcome switch
        {
            { StickingItem: { } id } => PhraseCode.NothingEnoughWithout.With(before.Items[id].Name),
            _ => Guarantee.Settlement(Outcome.AllOwed(), Outcome.Payment, before.Setup.Names, before.Estate.Currency),
        };
        var heading = Guarantee.Heading(Outcome, before.Seats.Any(seat => seat.ReissuedAt is not null));
        return EventCode.OutcomeReached.With(
            heading, new Sentences(Guarantee.Of(Outcome, before.Setup.Claims, before.Items), detail));
    }

    /// <summary>
    /// The outcomes that private answers or bids can bring about. Any other is entailed by a public event.
    /// </summary>
    private bool CanFollowFromSecrets(PublicState state) => state switch
    {
        { Phase: Phase.Proposals, Play.SplitByUndercut: { } split } => Outcomes.AfterDividing(state, split) == this,
        { Phase: Phase.Questions, Play.Interruption.Split: { } earlier } when Outcome.Bundles is not null =>
            Outcomes.Restored(state, earlier) == this,
        { Phase: Phase.Questions or Phase.Proposals, Play.Proposal: null } =>
            new OutcomeReached(Outcomes.Deadlock(state, Outcome.StickingItem)) == this
                && (Outcome.StickingItem is not { } id || state.Play.Pile.Contains(id)),
        { Phase: Phase.WholeSplit } => WholeSplit.Fair(state) == this || WholeSplit.NotEnough(state) == this,
        { Phase: Phase.Bids, Auction: { Way: WayOut.Payment } auction } =>
            Part?.Owed is { Amount: >= 0 } payment
            && auction.Splits().Any(split => Outcomes.ByBids(state, split, payment) == this),
        { Phase: Phase.Settled, Outcome: { Kind: OutcomeKind.Adjusted } adjusted } =>
            Outcomes.Confirmed(state, adjusted) == this,
        _ => false,
    };

    // The new value of <see cref="PublicState.UnvouchedAs"/>. A partial agreement keeps the earlier value, so that a
    // part which was not called fair does not become so if play goes on.
    private OutcomeKind? LostName(PublicState state) => (Outcome, Part?.RestsOn) switch
    {
        ({ Basis: not null }, _) => null,
        ({ Kind: not OutcomeKind.Partial }, _) => Outcome.Kind,
        (_, PartBasis.Agreement or PartBasis.Coin) => OutcomeKind.Adjusted,
        _ => state.UnvouchedAs,
    };
}
