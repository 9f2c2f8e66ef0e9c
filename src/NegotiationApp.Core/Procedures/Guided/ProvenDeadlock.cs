using NegotiationApp.Core.Answering;
using NegotiationApp.Core.Search;
using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Procedures.Guided;

/// <summary>
/// A deadlock in the guided procedure is declared only once the answers that prove it have been checked.
/// </summary>
internal static class ProvenDeadlock
{
    /// <summary>For answers that leave no split open.</summary>
    public static void CheckOrDeclare(Decision decision)
    {
        var proof = Proof(decision.State);
        foreach (var party in Parties.Both.Where(party => decision.State.Secrets[party].Prompt is null))
        {
            _ = proof[party].Any(fact => Rechecks.AskIfUnsupported(decision, party, fact));
        }

        if (!decision.State.HasOpenPrompt)
        {
            Deadlocks.Declare(decision);
        }
    }

    /// <summary>
    /// A minimal set of "not enough" answers that still rules out every split. Only these need checking.
    /// </summary>
    public static ByParty<List<Fact>> Proof(SessionState state)
    {
        var proof = ByParty.Each(party => state.KnowledgeOf(party).Facts.Where(fact => !fact.Enough).ToList());
        bool LeavesASplit() =>
            new OpenSplits(
                state.Play.Pile, proof.Map<IReadOnlyList<Bundle>>(facts => [.. facts.Select(fact => fact.Side)])).Any;

        // Small sides rule out least, so they are the first to be let go.
        var candidates = Parties.Both.SelectMany(party => proof[party].Select(fact => (Party: party, Fact: fact)));
        foreach (var (party, fact) in candidates.OrderBy(each => each.Fact.Side.Count).ToList())
        {
            proof[party].Remove(fact);
            if (LeavesASplit())
            {
                proof[party].Add(fact);
            }
        }

        return proof;
    }
}
