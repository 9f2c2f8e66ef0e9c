namespace NegotiationApp.Core.Procedures;

/// <summary>A procedure starts afresh on this pile.</summary>
internal sealed record PileSet(Bundle Pile, Procedure Procedure) : PublicEvent
{
    public override SessionState Apply(SessionState state) =>
        state.WithoutOutcome().WithBoth(own => own with { Ready = false, Picked = [], AskedThisRound = 0, Inquiry = new() }) with
        {
            Phase = Phase.Questions,
            Play = new Play(Pile, Procedure),
            Trading = null,
        };

    public override Phrase Tell(SessionState before) => Told.PileSet.With(Pile.Count);
}

internal sealed record QuestionsFinished(Party Party) : PublicEvent
{
    public override SessionState Apply(SessionState state) =>
        state.With(Party, own => own with { Ready = true, Inquiry = own.Inquiry with { Left = 0 } });

    public override Phrase Tell(SessionState before) => Told.QuestionsFinished.With(before.NameOf(Party));
}

/// <summary>Both have answered, and a coin says who goes first.</summary>
internal sealed record CoinTossed(Party Winner) : PublicEvent
{
    public override SessionState Apply(SessionState state) =>
        state.WithBoth(own => own with { AskedThisRound = 0 }) with { Phase = Phase.Proposals, Play = state.Play with { Turn = Winner } };

    public override Phrase Tell(SessionState before) => Told.CoinTossed.With(before.NameOf(Winner));
}

internal sealed record BundlePicked(Party Party, Bundle Bundle) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state.With(Party, own => own with { Picked = own.Picked.Add(Bundle) }) with { Play = state.Play with { Turn = Party.Other() } };

    public override Phrase? Tell(object who, SessionState state) => Told.PutForward.With(who, state.Names(Bundle));
}

internal sealed record Proposed(Party Proposer, Bundle Bundle) : PublicEvent
{
    public override SessionState Apply(SessionState state) =>
        state with { Play = state.Play with { Proposal = new Proposal(Proposer, Bundle), Undercut = null, HeldReply = null } };

    public override Phrase Tell(SessionState before) =>
        Told.Proposed.With(before.NameOf(Proposer), before.Names(Bundle), before.NameOf(Proposer.Other()));
}

/// <summary>A response waits, unseen by the proposer, until the answer in it has been checked.</summary>
internal sealed record ReplyHeld(Party Party, Response Response, Bundle Side) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state with { Play = state.Play with { HeldReply = new Reply(Response, Side) } };
}

internal sealed record ProposalAccepted(Party Responder) : PublicEvent
{
    public override SessionState Apply(SessionState state) => state;

    public override Phrase Tell(SessionState before) => Told.ProposalAccepted.With(before.NameOf(Responder));
}

internal sealed record ProposalUndercut(Party Responder, Bundle Take) : PublicEvent
{
    public override SessionState Apply(SessionState state) => state with { Play = state.Play with { Undercut = Take } };

    public override Phrase Tell(SessionState before) =>
        Told.ProposalUndercut.With(before.NameOf(Responder), before.Names(Take), before.NameOf(Responder.Other()));
}
