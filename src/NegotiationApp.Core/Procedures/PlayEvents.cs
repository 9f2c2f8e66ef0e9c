namespace NegotiationApp.Core.Procedures;

/// <summary>A procedure starts afresh on this pile.</summary>
internal sealed record PileSet(Bundle Pile, Procedure Procedure) : SessionEvent
{
    public override SessionState Apply(SessionState state) =>
        state.WithoutOutcome().WithBoth(own => own with { Ready = false, Picked = [], AskedThisRound = 0, Inquiry = new() }) with
        {
            Phase = Phase.Questions,
            Play = new Play(Pile, Procedure),
            Trading = null,
        };
}

internal sealed record QuestionsFinished(Party Party) : SessionEvent
{
    public override SessionState Apply(SessionState state) =>
        state.With(Party, own => own with { Ready = true, Inquiry = own.Inquiry with { Left = 0 } });
}

/// <summary>Both have answered, and a coin says who goes first.</summary>
internal sealed record CoinTossed(Party Winner) : SessionEvent
{
    public override SessionState Apply(SessionState state) =>
        state.WithBoth(own => own with { AskedThisRound = 0 }) with { Phase = Phase.Proposals, Play = state.Play with { Turn = Winner } };
}

internal sealed record BundlePicked(Party Party, Bundle Bundle) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state.With(Party, own => own with { Picked = own.Picked.Add(Bundle) }) with { Play = state.Play with { Turn = Party.Other() } };
}

internal sealed record Proposed(Party Proposer, Bundle Bundle) : SessionEvent
{
    public override SessionState Apply(SessionState state) =>
        state with { Play = state.Play with { Proposal = new Proposal(Proposer, Bundle), Undercut = null, HeldReply = null } };
}

/// <summary>A response waits, unseen by the proposer, until the answer in it has been checked.</summary>
internal sealed record ReplyHeld(Party Party, Response Response, Bundle Side) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state with { Play = state.Play with { HeldReply = new Reply(Response, Side) } };
}

internal sealed record ProposalAccepted(Party Responder) : SessionEvent
{
    public override SessionState Apply(SessionState state) => state;
}

internal sealed record ProposalUndercut(Party Responder, Bundle Take) : SessionEvent
{
    public override SessionState Apply(SessionState state) => state with { Play = state.Play with { Undercut = Take } };
}
