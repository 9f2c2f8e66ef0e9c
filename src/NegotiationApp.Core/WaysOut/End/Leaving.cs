using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.WaysOut.End;

/// <summary>The one way out that needs no consent.</summary>
internal sealed class Leaving : IWayOut
{
    public WayOut Name => WayOut.End;

    public bool IsOffered(PublicState state) => true;
}

internal sealed record EndSession : IMove
{
    public static Standing Standing => Standing.Leaving with { Mediator = true };

    public bool IsFree => true;

    public Refusal? Decide(Decision decision, Mover mover) =>
        decision.Accept(mover.By is { } party ? new SessionEnded(party) : new MediatorEnded());
}

internal sealed record SessionEnded(Party Party) : PublicEvent
{
    public override Rule When() => Rule.By(Party, Standing.Leaving).InAnyPhase;

    public override IEnumerable<PublicEvent> Entails(PublicState before) =>
        [new OutcomeReached(new Outcome(OutcomeKind.Ended))];

    public override PublicState Apply(PublicState state) =>
        state with { Suggestion = null, Trading = null, Paused = false };

    public override Phrase Tell(PublicState before) => EventCode.SessionEnded.With(before.NameOf(Party));
}

/// <summary>It carries no reason, since the reason may be what one party said in private.</summary>
internal sealed record MediatorEnded : PublicEvent
{
    public override Rule When() =>
        Rule.By(null, Standing.Mediating).InAnyPhase.If(state => !state.IsOver, RefusalCode.Over);

    public override IEnumerable<PublicEvent> Entails(PublicState before) =>
        [new OutcomeReached(new Outcome(OutcomeKind.Ended))];

    public override PublicState Apply(PublicState state) =>
        state with { Suggestion = null, Trading = null, Paused = false };

    public override Phrase Tell(PublicState before) => EventCode.MediatorEnded.With();
}
