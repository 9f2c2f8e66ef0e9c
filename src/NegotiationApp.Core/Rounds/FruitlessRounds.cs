namespace NegotiationApp.Core.Rounds;

/// <summary>A guided round ends without a split, and the roles change.</summary>
internal abstract record FruitlessRound : PublicEvent
{
    public override PublicState Apply(PublicState state) =>
        state.WithNews().WithBothSecrets(own => own with { AskedThisRound = 0 }) with
        {
            Play = state.Play with
            {
                Turn = state.Play.Turn.Other(),
                Proposal = null,
                ToProposeAgain = null,
                Undercut = null,
                FruitlessRounds = state.Play.FruitlessRounds + 1,
            },
        };
}

internal sealed record NothingProposed(Party Proposer) : FruitlessRound
{
    public override Rule When() => Rule.ByTheApp.In(Phase.Proposals)
        .If(
            state => state is { IsInRounds: true, Play.Proposal: null } && Proposer == state.Play.Turn,
            RefusalCode.OutOfTurn);

    public override Phrase Tell(PublicState before) =>
        EventCode.NothingProposed.With(before.NameOf(Proposer), before.NameOf(Proposer.Other()));
}

internal sealed record ProposalPassed(Party Responder) : FruitlessRound
{
    public override Rule When() => Responses.By(Responder)
        .If(state => state.Phase != Phase.CoinToss, RefusalCode.NoPassingAfterToss)
        .If(state => state.IsInRounds, RefusalCode.NoPassing);

    public override Phrase Tell(PublicState before) => EventCode.ProposalPassed.With(before.NameOf(Responder));
}

internal sealed record UndercutTurnedDown(Party Responder, Bundle Take) : FruitlessRound
{
    public override Rule When() => Rule.ByTheApp.In(Phase.Proposals)
        .If(state => state.IsInRounds && state.Play.Responder == Responder && state.Play.Undercut == Take);

    public override PublicState Apply(PublicState state) =>
        base.Apply(state with { Play = state.Play with { TurnedDown = state.Play.TurnedDown.Add((Responder, Take)) } });

    public override Phrase Tell(PublicState before) =>
        EventCode.UndercutTurnedDown.With(before.NameOf(Responder.Other()));
}

/// <summary>Guided rounds pause so that both can choose to go on, or a way out. A split may still exist.</summary>
internal sealed record RoundsStalled : PublicEvent
{
    public override Rule When() => Rule.ByTheApp.In(Phase.Proposals)
        .If(state => state.Play.Proposal is null && state.Play.FruitlessRounds >= state.Play.StallsAfter);

    public override PublicState Apply(PublicState state) =>
        state with
        {
            Phase = Phase.Stalled,
            Play = state.Play with { StallsAfter = state.Play.FruitlessRounds + Play.StallsAgainAfter },
        };

    public override Phrase Tell(PublicState before) => EventCode.RoundsStalled.With();
}
