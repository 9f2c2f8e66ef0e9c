using NegotiationApp.Core.Answering;
using NegotiationApp.Core.SecondThoughts;
using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Agreeing;

/// <summary>
/// An adjusted split is envy-free again once both say that their side is enough. Until then, what each says is private.
/// A fair split is no longer called so once either says that it is not.
/// </summary>
internal sealed record ConfirmEnough(bool Enough, int Revision) : IMove
{
    public Refusal? Decide(Decision decision, Mover mover)
    {
        var (state, party) = (decision.State, mover.Party);
        if (state is not { Phase: Phase.Settled, Outcome: { Bundles: { } sides } outcome }
            || (outcome.Kind != OutcomeKind.Adjusted && (Enough || outcome.Basis is null)))
        {
            return Refusal.Conflict(RefusalCode.NotAdjusted);
        }

        if (Revision != state.Revision)
        {
            return Refusal.Conflict(RefusalCode.StaleRevision);
        }

        if (outcome.Basis is not null)
        {
            return Disowning.Decide(decision, party, outcome);
        }

        if (!Enough && UncontestedReturned.IsOpenAfterBids(state))
        {
            return decision.Accept(new UncontestedReturned());
        }

        // Earlier answers were about items alone, and say nothing once money changes hands.
        var answer = new Answer("", sides[party], sides[party.Other()], Verdict.Enough);
        if (Enough
            && outcome.AllOwed() is null
            && Contradictions.Find(state, party, answer) is { } contradiction)
        {
            return contradiction;
        }

        decision.Emit(new EnoughConfirmed(party, Enough));
        var bothSaySo = Enough && state.Secrets[party.Other()].ConfirmedEnough is true;
        return bothSaySo ? decision.Accept(Outcomes.Confirmed(state, outcome)) : null;
    }
}
