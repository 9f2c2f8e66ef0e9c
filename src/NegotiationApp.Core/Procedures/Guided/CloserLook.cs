using NegotiationApp.Core.Answering;
using NegotiationApp.Core.Beliefs;
using NegotiationApp.Core.Search;

namespace NegotiationApp.Core.Procedures.Guided;

/// <summary>
/// A party gets more questions about a close split. The split was found from both parties' answers and has not been
/// proposed yet, so this event is hidden even from its own party.
/// </summary>
internal sealed record CloserLookBegan(Party Party, Focus Focus, int Questions) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state.WithSecrets(Party, own =>
            own with { Inquiry = own.Inquiry with { Left = Questions, Focus = Focus, Looks = own.Inquiry.Looks + 1 } });
}

/// <summary>
/// When the best split is close for someone, they get a few more short questions about the items that it turns on.
/// </summary>
internal static class CloserLook
{
    private const int Fewest = 3;
    private const int Most = 10;
    private const int MostLooks = 2;

    // Without a rating, a party has answered many questions already, and the belief is less sure than it looks.
    private static readonly Care Rated = new(Comfortable: 0.85, ShareOfOwnQuestions: 0.5);
    private static readonly Care Unrated = new(Comfortable: 0.9, ShareOfOwnQuestions: 0.33);

    /// <summary>True if anyone is to look closer before this split is put forward.</summary>
    public static bool Begin(Decision decision, SplitSearch search, ByParty<Bundle> best)
    {
        var state = decision.State;
        Care CareFor(Party party) => state.Secrets[party].Rating is { IsSkipped: false } ? Rated : Unrated;
        var looking = Parties.Both.Where(party => state.Setup.AsksShort
            && state.Secrets[party].Inquiry.Looks < Math.Min(MostLooks, state.Play.FruitlessRounds + 1)
            && state.KnowledgeOf(party).IsEnough(best[party]) is null
            && search.ChanceEnough(party, best[party]) < CareFor(party).Comfortable).ToList();
        foreach (var party in looking)
        {
            var share = CareFor(party).ShareOfOwnQuestions;
            var questions = Math.Clamp((int)(share * state.Secrets[party].Inquiry.Asked), Fewest, Most);
            decision.Emit(new CloserLookBegan(party, new Focus(best[party], search.Borderline(best)), questions));
        }

        return looking.Count > 0;
    }

    /// <summary>Each goes on at their own pace.</summary>
    public static void Advance(Decision decision)
    {
        foreach (var party in Parties.Both)
        {
            var state = decision.State;
            if (state.Secrets[party] is not { Prompt: null, Inquiry: { Focus: { } focus, Left: > 0 and var left } })
            {
                continue;
            }

            var values = state.BeliefOfBoth(state.Play.Pile).ValuesOf(party);
            var search = new HandfulSearch(new PileIndex(state.Play.Pile), values, Judgement.Rough, focus);
            if (search.Best(state.Secrets[party].ShortAnswers, state.Items, decision.Random) is { } handful)
            {
                decision.Ask(party, Asking.Short(handful.Bundle, handful.Rest) with { Remaining = left });
            }
            else
            {
                decision.Emit(new QuestionsCounted(party, 0));
            }
        }
    }

    /// <param name="Comfortable">The chance that a side is enough, above which nobody looks closer.</param>
    private sealed record Care(double Comfortable, double ShareOfOwnQuestions);
}
