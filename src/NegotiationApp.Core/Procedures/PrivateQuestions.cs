namespace NegotiationApp.Core.Procedures;

/// <summary>The phase in which each party rates and answers alone. Nothing asked here depends on the other party's answers.</summary>
internal static class PrivateQuestions
{
    /// <summary>Roughly how many questions a person should expect: a curve through the measurements in docs/figures.md.</summary>
    public static int Expected(Procedure procedure, Questions questions, int pileSize)
    {
        var toListAll = (int)Math.Ceiling(0.42 * Math.Pow(1.65, Math.Min(pileSize, Limits.SimplifiedPile)));
        return procedure switch
        {
            Procedure.Guided when questions == Questions.Short && pileSize > 3 =>
                1 + Math.Min(StoppingRule.Supply(pileSize), (int)Math.Ceiling(StoppingRule.For(questions).PatienceFor(pileSize))),
            Procedure.Guided => Math.Min(8, toListAll),
            Procedure.Original => (2 * pileSize / 3) + Expected(pileSize > 3 * Limits.SimplifiedPile ? Procedure.Guided : Procedure.Simplified, questions, pileSize / 3),
            _ => toListAll,
        };
    }

    public static void Advance(Decision decision)
    {
        foreach (var party in Parties.Both.Where(party => decision.State[party] is { Ready: false, Prompt: null }))
        {
            if (!Ask(decision, party))
            {
                decision.Emit(new QuestionsFinished(party));
            }
        }

        if (!decision.State.Parties.All(party => party.Ready))
        {
            return;
        }

        if (!OpenSplits.Of(decision.State).Any)
        {
            ProvenDeadlock.CheckOrDeclare(decision);
        }
        else if (decision.State.Parties.All(party => party.Prompt is null))
        {
            decision.Emit(new CoinTossed(decision.Random.TossCoin()));
        }
    }

    private static bool Ask(Decision decision, Party party)
    {
        var (state, pile) = (decision.State, decision.State.Play.Pile);
        if (state[party].Rating is null && pile.Count > 1)
        {
            decision.Ask(party, new Prompt(MoveKind.RateItems) { Items = pile });
            return true;
        }

        if (state.Play.Procedure == Procedure.Guided)
        {
            return GuidedQuestions.Ask(decision, party);
        }

        if (BoundarySearch.Next(state, party, decision.Random) is not { } next)
        {
            return false;
        }

        decision.Ask(party, AnswerRules.Question(state, pile, next.Bundle) with { Remaining = next.Remaining });
        return true;
    }
}
