namespace NegotiationApp.Core.Settlement;

/// <summary>The outcome is set or changed. Signatures were for the one before.</summary>
internal sealed record OutcomeReached(Outcome Outcome) : PublicEvent
{
    public override SessionState Apply(SessionState state) => state.WithoutOutcome() with
    {
        Phase = Outcome.Kind switch { OutcomeKind.Deadlock => Phase.Deadlock, OutcomeKind.Ended => Phase.Ended, _ => Phase.Settled },
        Outcome = Outcome,
        Play = state.Play with { Proposal = null, Undercut = null },
    };

    public override Phrase Tell(SessionState before)
    {
        var detail = Outcome switch
        {
            { StickingItem: { } id } => Term.NothingEnoughWithout.With(before.Items[id].Name),
            { Payment: { } payment } => before.Tell(payment),
            _ => null,
        };
        return Told.OutcomeReached.With(Outcome.Kind, new Sentences(Guarantee.Of(Outcome, before.Terms.Claims), detail));
    }
}
