using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.SecondThoughts;

/// <summary>All that the other party and the record learn of a correction: that there was one.</summary>
internal sealed record AnswersCorrected(Party Party) : PublicEvent
{
    /// <summary>Interrupts play for a party's correction, if anything rests on their answers.</summary>
    public static Refusal? Announce(Decision decision, Party party) => decision.State.CorrectionIsTold(party)
        ? decision.Accept(new AnswersCorrected(party))
        : null;

    public override Rule When() => Rule.By(Party).InAnyPhase.Unless(state => state.NoCorrection(Party));

    public override PublicState Apply(PublicState state)
    {
        var interrupted = state.Phase == Phase.Questions ? state : Interrupt(state);
        return interrupted.With(Party, own => own with { Ready = false }) with
        {
            Corrections = state.Corrections.With(Party, state.Corrections[Party].AfterOne()),

            // Undercuts that this party turned down as proposer may be offered to them again.
            Play = interrupted.Play with
            {
                TurnedDown = state.Play.TurnedDown.RemoveAll(undercut => undercut.Responder != Party),
            },
        };
    }

    public override Phrase Tell(PublicState before) => EventCode.Corrected.With(before.NameOf(Party));

    private static PublicState Interrupt(PublicState state)
    {
        var play = state.Play;
        var split = state.Outcome is { Basis: FairnessBasis.Answers, Bundles: not null } ? state.Outcome : null;
        var divided = (play.Divided.First | play.Divided.Second) == play.Pile ? play.Divided : null;
        var reopened = state.WithParts(state.Parts.Reopening(state.OnTheTable));
        return reopened.WithoutOutcome().WithBothSecrets(own => own with { OfProcedure = null }) with
        {
            Phase = play.Pile.Count == 0 ? Phase.WholeSplit : Phase.Questions,
            Trading = null,
            Play = play with
            {
                Interruption = new Interruption(split, divided, play.Proposal ?? play.ToProposeAgain),
                Proposal = null,
                Undercut = null,
            },
        };
    }
}

/// <summary>A party no longer stands behind a split that they cannot undo alone.</summary>
internal sealed record SplitDisowned(Party Party) : PublicEvent
{
    public override Rule When() => Rule.By(Party).In(Phase.Settled)
        .If(state => state.Outcome!.Basis is not null)
        .If(state => state[Party].Signature is null, RefusalCode.SignedNoCorrection);

    public override IEnumerable<PublicEvent> Entails(PublicState before) =>
        [new OutcomeReached(before.Outcome!.Unvouched())];

    public override PublicState Apply(PublicState state) => state with { Trading = null };

    public override Phrase Tell(PublicState before) => EventCode.CorrectedSplitStays.With(before.NameOf(Party));
}
