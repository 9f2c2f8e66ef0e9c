namespace NegotiationApp.Core.Procedures;

/// <summary>A procedure starts afresh on this pile.</summary>
internal sealed record PileSet(Bundle Pile, Procedure Procedure) : PublicEvent
{
    /// <summary>A pile too large to list every minimal bundle of goes on as guided.</summary>
    public static PileSet On(SessionState state, Bundle pile)
    {
        var guided = state.Terms.Procedure == Procedure.Guided || pile.Count > Limits.SimplifiedPile;
        return new(pile, guided ? Procedure.Guided : Procedure.Simplified);
    }

    public override Rule When() => Rule.OnlyAsConsequence;

    public override IEnumerable<PublicEvent> Entails(SessionState before) =>
        Pile.Count == 0 ? [new OutcomeReached(Outcomes.Unvouched(before, OutcomeKind.Adjusted, Allotment.Nothing))] : [];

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
    public override Rule When() => Rule.ByTheApp.In(Phase.Questions);

    public override SessionState Apply(SessionState state) =>
        state.With(Party, own => own with { Ready = true, Inquiry = own.Inquiry with { Left = 0 } });

    public override Phrase Tell(SessionState before) => Told.QuestionsFinished.With(before.NameOf(Party));
}

/// <summary>Both have answered, and a coin says who goes first.</summary>
internal sealed record CoinTossed(Party Winner) : PublicEvent
{
    public override Rule When() =>
        Rule.ByTheApp.In(Phase.Questions).If(state => state.Parties.All(party => party.Ready), Why.OutOfTurn);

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
    public override Rule When() => Rule.ByTheApp.In(Phase.Proposals, Phase.CoinToss)
        .If(state => state.Play.Proposal is null, Why.OutOfTurn)
        .If(state => !state.IsInRounds || Proposer == state.Play.Turn, Why.OutOfTurn)
        .If(state => Bundle.IsSubsetOf(state.Play.Pile));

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
    public override Rule When() => Responses.By(Responder);

    public override IEnumerable<PublicEvent> Entails(SessionState before) =>
        [Responses.Ending(before, Responder, before.Play.Pile - before.Play.Proposal!.Bundle)];

    public override SessionState Apply(SessionState state) => state;

    public override Phrase Tell(SessionState before) => Told.ProposalAccepted.With(before.NameOf(Responder));
}

internal sealed record ProposalUndercut(Party Responder, Bundle Take) : PublicEvent
{
    public override Rule When() => Responses.By(Responder)
        .If(state => Take.IsSmallerThan(state.Play.Proposal!.Bundle), Why.BadUndercut)
        .Unless(state => IsTurnedDown(state) ? Refusal.Conflict(Why.UndercutTurnedDown, state.NameOf(Responder.Other())) : null);

    public override IEnumerable<PublicEvent> Entails(SessionState before) =>
        before.Phase == Phase.CoinToss ? [Responses.Ending(before, Responder, Take)] : [];

    public override SessionState Apply(SessionState state) => state with { Play = state.Play with { Undercut = Take } };

    public override Phrase Tell(SessionState before) =>
        Told.ProposalUndercut.With(before.NameOf(Responder), before.Names(Take), before.NameOf(Responder.Other()));

    // Only what the proposer turned down in the open: refusing more would let the responder probe private answers for free.
    private bool IsTurnedDown(SessionState state) =>
        state.IsInRounds && state.Play.TurnedDown.Any(earlier => earlier.Responder == Responder && earlier.Take.IsSubsetOf(Take));
}
