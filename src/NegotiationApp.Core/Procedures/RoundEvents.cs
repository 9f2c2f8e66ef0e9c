namespace NegotiationApp.Core.Procedures;

/// <summary>A guided round ends without a split, and the roles change.</summary>
internal abstract record FruitlessRound : PublicEvent
{
    public override SessionState Apply(SessionState state) => state.WithBoth(own => own with { AskedThisRound = 0 }) with
    {
        Play = state.Play with { Turn = state.Play.Turn.Other(), Proposal = null, Undercut = null, FruitlessRounds = state.Play.FruitlessRounds + 1 },
    };
}

internal sealed record NothingProposed(Party Proposer) : FruitlessRound
{
    public override Phrase Tell(SessionState before) =>
        Told.NothingProposed.With(before.NameOf(Proposer), before.NameOf(Proposer.Other()));
}

internal sealed record ProposalPassed(Party Responder) : FruitlessRound
{
    public override Phrase Tell(SessionState before) => Told.ProposalPassed.With(before.NameOf(Responder));
}

internal sealed record UndercutTurnedDown(Party Responder, Bundle Take) : FruitlessRound
{
    public override SessionState Apply(SessionState state) => base.Apply(state with { Play = state.Play with { TurnedDown = state.Play.TurnedDown.Add(this) } });

    public override Phrase Tell(SessionState before) => Told.UndercutTurnedDown.With(before.NameOf(Responder.Other()));
}
