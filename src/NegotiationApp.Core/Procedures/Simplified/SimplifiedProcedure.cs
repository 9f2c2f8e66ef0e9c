using NegotiationApp.Core.Answering;
using NegotiationApp.Core.Rounds;
using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Procedures.Simplified;

/// <summary>
/// Aziz's procedure: each party's minimal bundles are found, and one on which they differ is proposed.
/// </summary>
internal sealed class SimplifiedProcedure : IProcedure
{
    public Procedure Name => Procedure.Simplified;

    public Refusal? Objection(int pileSize) =>
        pileSize > Limits.SimplifiedPile
            ? Refusal.Conflict(RefusalCode.TooManyForSimplified, pileSize, Limits.SimplifiedPile)
            : null;

    public int ExpectedQuestions(Questions questions, int pileSize) => PrivateQuestions.ToDecideAll(pileSize);

    public void Advance(Decision decision)
    {
        if (decision.State.Phase == Phase.Questions)
        {
            PrivateQuestions.Advance(decision, Ask, Deadlocks.Declare);
        }
        else if (!decision.State.HasOpenPrompt)
        {
            Favourites.Advance(decision);
        }
    }

    public Refusal? Respond(Decision decision, Party responder, Prompt prompt, Reply reply)
    {
        var state = decision.State;
        var implied = new Answer(prompt.Id, reply.Side, state.Play.Pile - reply.Side, Verdict.Enough);
        if (Contradictions.Find(state, responder, implied) is { } refusal)
        {
            return refusal;
        }

        // An undercut is checked only against the list that was offered, so a refusal reveals no more of the proposer's
        // answers.
        if (reply.Response == Response.Undercut && !prompt.Undercuts!.Any(reply.Side.IsSubsetOf))
        {
            return Refusal.Conflict(RefusalCode.UndercutNotOffered);
        }

        // Only undercuts that leave the proposer enough were offered, so one stands at once.
        decision.Emit(reply.ToEvent(responder));
        return reply.Response == Response.Undercut
            ? decision.Accept(Responses.Ending(state, responder, reply.Side))
            : null;
    }

    private static bool Ask(Decision decision, Party party)
    {
        if (BoundarySearch.Next(decision.State, party, decision.Random) is not { } next)
        {
            return false;
        }

        decision.Ask(party, Asking.Whole(decision.State, next.Bundle) with { Remaining = next.Remaining });
        return true;
    }
}
