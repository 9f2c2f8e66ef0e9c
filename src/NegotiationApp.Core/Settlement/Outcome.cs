namespace NegotiationApp.Core.Settlement;

/// <summary>The outcome is set or changed. Signatures were for the one before.</summary>
internal sealed record OutcomeReached(Outcome Outcome) : SessionEvent
{
    public override SessionState Apply(SessionState state) => state.WithoutOutcome() with
    {
        Phase = Outcome.Kind switch { OutcomeKind.Deadlock => Phase.Deadlock, OutcomeKind.Ended => Phase.Ended, _ => Phase.Settled },
        Outcome = Outcome,
        Play = state.Play with { Proposal = null, Undercut = null },
    };
}
