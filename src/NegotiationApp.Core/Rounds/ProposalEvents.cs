namespace NegotiationApp.Core.Rounds;

internal sealed record Proposed(Party Proposer, Bundle Bundle) : PublicEvent
{
    public override Rule When() => Rule.ByTheApp.In(Phase.Proposals, Phase.CoinToss)
        .If(state => state.Play.Proposal is null, RefusalCode.OutOfTurn)
        .If(state => !state.IsInRounds || Proposer == state.Play.Turn, RefusalCode.OutOfTurn)
        .If(state => Bundle.IsSubsetOf(state.Play.Pile));

    public override PublicState Apply(PublicState state)
    {
        // In the rounds, all that is kept about a party is a held reply, which was to an earlier proposal.
        var fresh = state.IsInRounds ? state.WithBothSecrets(own => own with { OfProcedure = null }) : state;
        return fresh.WithNews() with
        {
            Play = state.Play with
            {
                Proposal = new Proposal(Proposer, Bundle),
                ToProposeAgain = null,
                Undercut = null,
            },
        };
    }

    public override Phrase Tell(PublicState before) =>
        EventCode.Proposed.With(before.NameOf(Proposer), before.Names(Bundle), before.NameOf(Proposer.Other()));
}

internal sealed record ProposalAccepted(Party Responder) : PublicEvent
{
    public override Rule When() => Responses.By(Responder);

    public override IEnumerable<PublicEvent> Entails(PublicState before) =>
        [Responses.Ending(before, Responder, before.Play.Pile - before.Play.Proposal!.Bundle)];

    public override PublicState Apply(PublicState state) => state;

    public override Phrase Tell(PublicState before) => EventCode.ProposalAccepted.With(before.NameOf(Responder));
}

internal sealed record ProposalUndercut(Party Responder, Bundle Take) : PublicEvent
{
    public override Rule When() => Responses.By(Responder)
        .If(state => Take.IsSmallerThan(state.Play.Proposal!.Bundle), RefusalCode.BadUndercut)
        .Unless(state =>
            IsTurnedDown(state)
                ? Refusal.Conflict(RefusalCode.UndercutTurnedDown, state.NameOf(Responder.Other()))
                : null);

    public override IEnumerable<PublicEvent> Entails(PublicState before) =>
        before.Phase == Phase.CoinToss ? [Responses.Ending(before, Responder, Take)] : [];

    public override PublicState Apply(PublicState state) => state with { Play = state.Play with { Undercut = Take } };

    public override Phrase Tell(PublicState before) =>
        EventCode.ProposalUndercut.With(before.NameOf(Responder), before.Names(Take), before.NameOf(Responder.Other()));

    // An undercut is refused only if the proposer has openly turned down one that took no more. Refusing by their
    // private answers would let the responder find those out by trying.
    private bool IsTurnedDown(PublicState state) =>
        state.IsInRounds
            && state.Play.TurnedDown.Any(earlier => earlier.Responder == Responder && earlier.Take.IsSubsetOf(Take));
}
