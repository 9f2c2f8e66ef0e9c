namespace NegotiationApp.Core.Procedures;

/// <summary>The phase in which each party answers alone. Nothing asked here depends on the other party's answers.</summary>
internal static class PrivateQuestions
{
    /// <summary>Roughly how many questions a person should expect. docs/figures.md has the measurements.</summary>
    public static int Expected(int pileSize) => (int)Math.Ceiling(0.36 * Math.Pow(1.69, pileSize));

    public static void Advance(Decision decision)
    {
        foreach (var party in Parties.Both.Where(party => decision.State[party] is { Ready: false, Prompt: null }))
        {
            if (BoundarySearch.Next(decision.State, party, decision.Random) is { } next)
            {
                decision.Ask(party, AnswerRules.Question(decision.State.Play.Pile, next.Bundle) with { Remaining = next.Remaining });
            }
            else
            {
                decision.Emit(new QuestionsFinished(party));
            }
        }

        if (decision.State.Parties.All(party => party.Ready))
        {
            decision.Emit(new CoinTossed(decision.Random.TossCoin()));
        }
    }
}
