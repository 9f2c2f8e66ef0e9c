namespace NegotiationApp.Core.Settlement;

/// <summary>The outcome is set or changed. Signatures were for the one before.</summary>
internal sealed record OutcomeReached(Outcome Outcome) : PublicEvent
{
    public override Rule When() => Rule.ByTheApp.InAnyPhase.If(CanFollowFromSecrets, Why.NotTheOutcome);

    public override SessionState Apply(SessionState state) => state.WithoutOutcome().WithNews() with
    {
        Phase = Outcome.Kind switch
        {
            OutcomeKind.Deadlock =>
            Phase.Deadlock,
            OutcomeKind.Ended => Phase.Ended,
            _ => Phase.Settled
        },
        Outcome = Outcome,
        Play = state.Play with
        {
            Proposal = null,
            Undercut = null,
            Interruption = null,
            IsDecided = state.Play.IsDecided || state.Phase is Phase.Bids or Phase.CoinToss,
        },
    };

    public override Phrase Tell(SessionState before)
    {
        var detail = Outcome switch
        {
            { StickingItem: { } id } => Term.NothingEnoughWithout.With(before.Items[id].Name),
            _ => Guarantee.Settlement(Outcome, before.Terms.Names, new Currency(before.Terms.Currency)),
        };
        return Told.OutcomeReached.With(
            Outcome.Kind, new Sentences(Guarantee.Of(Outcome, before.Terms.Claims, before.Items), detail));
    }

    /// <summary>
    /// The outcomes that private answers or bids can bring about. Any other is entailed by a public event.
    /// </summary>
    private bool CanFollowFromSecrets(SessionState state) => state switch
    {
        { Phase: Phase.Proposals, Play.SplitByUndercut: { } split } => Outcomes.AfterDividing(state, split) == this,
        { Phase: Phase.Questions, Play.Interruption.Split: { } earlier } when Outcome == SettlingUp.Of(
            state, earlier) => true,
        { Phase: Phase.Questions or Phase.Proposals, Play.Proposal: null } =>
            Outcome == Outcomes.Deadlock(state, Outcome.StickingItem)
                && (Outcome.StickingItem is not { } id || state.Play.Pile.Contains(id)),
        { Phase: Phase.WholeSplit } => Outcome == WholeSplit.Fair(state) || Outcome == WholeSplit.NotEnough(state),
        { Phase: Phase.Bids, Auction: { Way: WayOut.Payment } auction } =>
            Outcome.ForTheThings() is { Amount: >= 0 }
                && auction.Splits().Any(split => Outcome == Outcomes.ByBids(state, split, Outcome.ForTheThings())),
        { Phase: Phase.Settled, Outcome: { Kind: OutcomeKind.Adjusted } adjusted } =>
            Outcome == Outcomes.Confirmed(adjusted),
        _ => false,
    };
}
