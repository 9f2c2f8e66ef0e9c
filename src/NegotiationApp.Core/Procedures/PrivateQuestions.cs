namespace NegotiationApp.Core.Procedures;

/// <summary>The phase in which each party rates and answers alone. Nothing asked here depends on the other party's answers.</summary>
internal static class PrivateQuestions
{
    /// <summary>Roughly how many questions a person should expect: a curve through the measurements in docs/figures.md.</summary>
    public static int Expected(Procedure procedure, int pileSize)
    {
        var toListAll = (int)Math.Ceiling(0.42 * Math.Pow(1.65, Math.Min(pileSize, Limits.SimplifiedPile)));
        return procedure switch
        {
            Procedure.Guided => Math.Min(8, toListAll),
            Procedure.Original => (2 * pileSize / 3) + Expected(pileSize > 3 * Limits.SimplifiedPile ? Procedure.Guided : Procedure.Simplified, pileSize / 3),
            _ => toListAll,
        };
    }

    public static void Advance(Decision decision)
    {
        foreach (var party in Parties.Both.Where(party => decision.State[party] is { Ready: false, Prompt: null }))
        {
            if (Next(decision.State, party, decision.Random) is { } prompt)
            {
                decision.Ask(party, prompt);
            }
            else
            {
                decision.Emit(new QuestionsFinished(party));
            }
        }

        if (!decision.State.Parties.All(party => party.Ready))
        {
            return;
        }

        if (OpenSplits.Of(decision.State).Any)
        {
            decision.Emit(new CoinTossed(decision.Random.TossCoin()));
        }
        else
        {
            Endings.Deadlock(decision);
        }
    }

    private static Prompt? Next(SessionState state, Party party, Random random)
    {
        var pile = state.Play.Pile;
        if (state[party].Rating is null && pile.Count > 1)
        {
            return new Prompt(MoveKind.RateItems) { Items = pile };
        }

        var next = state.Play.Procedure == Procedure.Guided ? LineSearch.Next(state, party, random) : BoundarySearch.Next(state, party, random);
        return next is null ? null : AnswerRules.Question(state, pile, next.Bundle) with { Remaining = next.Remaining };
    }
}
