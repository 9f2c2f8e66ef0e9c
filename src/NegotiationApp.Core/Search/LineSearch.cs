namespace NegotiationApp.Core.Search;

/// <summary>The guided procedure's private questions: a few that locate a party's own "enough" line.</summary>
internal static class LineSearch
{
    private const int Usual = 7;
    private const int Unrated = 8;
    private const int ExtraForASuspect = 4;

    // Below this variance in the shares, as with amounts, another answer would change nothing.
    private const float WorthAsking = 0.00006f;

    public static NextQuestion? Next(SessionState state, Party party, Random random)
    {
        var knowledge = state.KnowledgeOf(party);
        var guesses = state.BeliefOf(party).Draw(random);
        var asked = knowledge.Answers.Count;
        var budget = state[party].Rating switch
        {
            { Amounts.Count: > 1 } rating when rating.Amounts.Count >= knowledge.Pile.Count => 3,
            { Tiers.Count: > 1 } or { Amounts.Count: > 1 } => Usual,
            _ => Unrated,
        };
        var remaining = Math.Max(1, Math.Min(budget, PrivateQuestions.Expected(Procedure.Simplified, knowledge.Pile.Count)) - asked);

        var suspects = DominantItem.Suspects(state, party, knowledge, guesses);
        if (suspects is [var likeliest, ..] && likeliest.Chance > (asked + 1 < budget ? 0.55 : 0.3))
        {
            var alone = Bundle.Of(likeliest.Item);
            return new NextQuestion(state.Terms.EqualClaims ? alone : knowledge.Pile - alone, remaining);
        }

        if (asked >= budget + (suspects.Sum(suspect => suspect.Chance) > 0.5 ? ExtraForASuspect : 0))
        {
            return null;
        }

        var last = knowledge.Answers is [.., var latest] ? latest.Bundle : null;
        var best = new QuestionScorer(guesses).Best(last, bundle => knowledge.Judge(bundle) is null, random);
        return best is { } found && (asked < 2 || found.Gain > WorthAsking) ? new NextQuestion(found.Bundle, remaining) : null;
    }
}
