using NegotiationApp.Core.Agreeing;
using NegotiationApp.Core.Procedures;
using NegotiationApp.Core.Rounds;
using NegotiationApp.Core.Seats;
using NegotiationApp.Core.SecondThoughts;
using NegotiationApp.Core.Settlement;
using NegotiationApp.Core.WaysOut;

namespace NegotiationApp.Core.Past;

/// <summary>
/// How formats 1 to 3 allowed and folded events. <see cref="Releases"/> has how they summed up.
/// Their sessions must fold as they did and their records must verify, faults included.
/// Nothing is played under them any more: see <see cref="RulesUpdated"/>.
/// </summary>
/// <param name="Format">Formats 1 and 2 have one set of rules, and both count as 2.</param>
internal sealed record EarlierRules(int Format) : Rulebook
{
    /// <summary>The signing of the outcome as it stands, if anyone has signed it.</summary>
    public EarlierSigning? Signing { get; init; }

    public override Rule When(PublicEvent happened) => happened switch
    {
        OutcomeReached reached =>
            Rule.ByTheApp.InAnyPhase.If(state => FollowsFromSecrets(reached, state), RefusalCode.NotTheOutcome),
        PileDivided divided =>
            Rule.ByTheApp.InAnyPhase.If(state => FollowsFromSecrets(divided, state), RefusalCode.NotTheOutcome),
        Suggested made => made.When(new EarlierSuggestion(made.Suggestion.Parsed())),
        SuggestionAnswered answer => answer.When(open => new EarlierSuggestion(open.Parsed()))
            .If(state => answer.ByItself is null
                || (answer.Taken && state.Suggestion!.Item is not null && EarlierSuggestion.KeepsSplit(state))),
        Signed signed => signed.WhenSuggestionsAside(),
        PartReopened when Format <= 2 => Rule.OnlyAsConsequence,
        _ => happened.When(),
    };

    public override IEnumerable<PublicEvent> Entails(PublicEvent happened, PublicState before) => happened switch
    {
        OutcomeReached => [],
        ProposalAccepted accepted =>
            [Ending(before, accepted.Responder, before.Play.Pile - before.Play.Proposal!.Bundle)],
        ProposalUndercut undercut when before.Phase == Phase.CoinToss =>
            [Ending(before, undercut.Responder, undercut.Take)],
        TradeDecided { Made: true, Moved: var moved } when before.Outcome is { Bundles: { } sides } outcome =>
            [EarlierOutcomes.ByAnswers(before, sides.Map(side => side ^ moved), outcome.Covered())],
        PileSet { Pile.Count: 0 } when !before.HandedOut.NeedsWholeCheck =>
            [EarlierOutcomes.WithNoPile(Apply(happened, before))],
        SuggestionAnswered { Taken: true } answer =>
            new EarlierSuggestion(before.Suggestion!.Parsed(), answer.ByItself is true).Taking(before),

        // Any pile could begin as a session does.
        WayOutAgreed { Choice: WayOut.Continue } when Format <= 2 && before.Play.Blocker is not null =>
            [ProcedureCatalogue.Of(before.Setup.Procedure).Opening(before, before.Play.Pile)],
        _ => happened.Entails(before),
    };

    public override PublicState Apply(PublicEvent happened, PublicState state)
    {
        var after = (Format <= 2 ? Format2.Apply(happened, state) : null) ?? happened switch
        {
            SuggestionAnswered answered => EarlierSuggestion.Answered(answered, state),
            SeatReissued => happened.Apply(state) with { UnvouchedAs = state.UnvouchedAs ?? AfterReissue(state) },
            PartReopened reopened when reopened.Apply(state) is var pile =>
                pile with { Outcome = EarlierOutcomes.Vouched(pile, FairnessBasis.Answers, reopened.Things) },
            Signed => happened.Apply(state) with { Rulebook = this with { Signing = Signing ?? SigningOf(state) } },
            _ => happened.Apply(state),
        };

        // Today's fold has kept the deals, ready for the update. The parts are those that the release had.
        after = Lumps.After(happened, state) is { } lumps ? after.WithParts(lumps) : after;
        return after.Rulebook is EarlierRules { Signing: not null } rules && !SignedBeforeUpdate.IsSigned(after)
            ? after with { Rulebook = rules with { Signing = null } }
            : after;
    }

    private static PublicEvent Ending(PublicState state, Party responder, Bundle side)
    {
        var split = ByParty.Split(state.Play.Pile, responder, side);
        return state.Phase == Phase.CoinToss
            ? EarlierOutcomes.ByCoin(state, split)
            : EarlierOutcomes.AfterDividing(state, split);
    }

    private static bool FollowsFromSecrets(PileDivided divided, PublicState state) => state switch
    {
        { Phase: Phase.Proposals, Play.SplitByUndercut: { } split } =>
            EarlierOutcomes.AfterDividing(state, split) == divided,
        _ => divided.When().Check(state) is null,
    };

    private static bool FollowsFromSecrets(OutcomeReached reached, PublicState state) => state switch
    {
        { Phase: Phase.Proposals, Play.SplitByUndercut: { } split } =>
            EarlierOutcomes.AfterDividing(state, split) == reached,
        { Phase: Phase.Questions, Play.Interruption.Split: { } earlier } when reached.Outcome.Bundles is not null =>
            EarlierOutcomes.Restored(state, earlier) == reached,
        { Phase: Phase.Questions or Phase.Proposals, Play.Proposal: null } => reached.When().Check(state) is null,
        { Phase: Phase.WholeSplit } => WholeSplit.NotEnough(state) == reached || FairAsAWhole(state) == reached,
        { Phase: Phase.Bids, Auction: { Way: WayOut.Payment } auction } =>
            (reached.Part is { } part ? part.Owed : Format2.PaymentByBids(state, reached.Outcome))
                is { Amount: >= 0 } payment
            && auction.Splits().Any(split => EarlierOutcomes.ByBids(state, split, payment) == reached),
        { Phase: Phase.Settled, Outcome: { Kind: OutcomeKind.Adjusted } adjusted } =>
            EarlierOutcomes.Confirmed(state, adjusted) == reached,
        _ => false,
    };

    private static OutcomeReached FairAsAWhole(PublicState state)
    {
        var (divided, handedOut) = (state.Play.Divided, state.HandedOut);
        var judged = divided.Plus(handedOut.Checked).Together();
        return EarlierOutcomes.ByAnswers(state, divided.Plus(handedOut.Sides), judged);
    }

    private OutcomeKind? AfterReissue(PublicState state) =>
        state.Parts.Owed is not null || (state.Parts.Held.Count > 0 && Format > 2) ? OutcomeKind.Adjusted : null;

    private EarlierSigning SigningOf(PublicState state)
    {
        var parts = Format2.AllParts(state);
        return new(Format, LumpReckoning.Of(parts, state.Estate), parts);
    }
}
