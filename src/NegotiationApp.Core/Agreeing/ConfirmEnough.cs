using NegotiationApp.Core.Answering;
using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Agreeing;

/// <summary>
/// An adjusted split is envy-free again once both say that their side is enough. Until then, what each says is private.
/// </summary>
internal sealed record ConfirmEnough(bool Enough, int Revision) : IMove
{
    public Refusal? Decide(Decision decision, Mover mover)
    {
        var (state, party) = (decision.State, mover.Party);
        if (state is not { Phase: Phase.Settled, Outcome: { Kind: OutcomeKind.Adjusted, Bundles: { } sides } outcome })
        {
            return Refusal.Conflict(Why.NotAdjusted);
        }

        if (Revision != state.Revision)
        {
            return Refusal.Conflict(Why.StaleRevision);
        }

        // Earlier answers were about items alone, and say nothing once money changes hands.
        var answer = new Answer("", sides[party], sides[party.Other()], Verdict.Enough);
        if (Enough && outcome.Payment is null && Contradictions.Find(state, party, answer) is { } contradiction)
        {
            return contradiction;
        }

        decision.Emit(new EnoughConfirmed(party, Enough));
        var bothSaySo = Enough && state[party.Other()].ConfirmedEnough is true;
        return bothSaySo ? decision.Accept(new OutcomeReached(Outcomes.Confirmed(outcome))) : null;
    }
}

/// <summary>It can say no as well, since the others can tell that a move was made.</summary>
internal sealed record EnoughConfirmed(Party Party, bool Enough) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state.With(Party, own => own with { ConfirmedEnough = Enough });

    public override Phrase? Tell(object who, SessionState state) =>
        (Enough ? Told.ConfirmedEnough : Told.DeniedEnough).With(who);
}
