using NegotiationApp.Core.Answering;
using NegotiationApp.Core.Beliefs;
using NegotiationApp.Core.Rounds;
using NegotiationApp.Core.Search;

namespace NegotiationApp.Core.Procedures.Guided;

/// <summary>The guided procedure's private questions. They go on until another answer would change little.</summary>
internal static class GuidedQuestions
{
    private const int UsualWholeQuestions = 8;

    private const double WorthTesting = 0.45;
    private const double WorthARival = 0.3;

    public static int Expected(Questions questions, int pileSize)
    {
        var patience = (int)Math.Ceiling(StoppingRule.For(questions).PatienceFor(pileSize));
        return questions == Questions.Short && pileSize > 3
            ? 1 + Math.Min(StoppingRule.Supply(pileSize), patience)
            : Math.Min(UsualWholeQuestions, PrivateQuestions.ToDecideAll(pileSize));
    }

    /// <summary>Asks the party's next question. False if there is none.</summary>
    public static bool Ask(Decision decision, Party party) => Ask(decision, party, decision.State, mayAskWhole: true);

    /// <summary>Before the pile is set. A whole answer is about one pile, so those wait until it is.</summary>
    public static void AskAhead(Decision decision, Party party, Bundle pile) =>
        Ask(decision, party, decision.State with { Play = new Play(pile, Procedure.Guided) }, mayAskWhole: false);

    private static bool Ask(Decision decision, Party party, SessionState state, bool mayAskWhole)
    {
        // Twelve glasses are one thing to think about.
        var kinds = state.Items.OneOfEach(state.Play.Pile);
        if (state.Setup.AsksShort
            && state.Secrets[party] is { Rating: { } rating, SecondRating: null }
                and ({ ShortAnswers: [] } or { RatesAgain: true })
            && SecondRating.Favourites(rating, kinds) is { } favourites)
        {
            var toRate = state.Items.WithTheirLikes(favourites, state.Play.Pile);
            decision.Ask(party, new Prompt(MoveKind.RateItems) { Items = toRate, Favourites = true });
            return true;
        }

        var belief = state.BeliefOf(party);
        var left = state.Secrets[party].Inquiry.Left;
        if (DominanceTest(state, party, belief) is { } test && (mayAskWhole || test.Short is true))
        {
            var expected =
                state.Secrets[party].Inquiry.Expected ?? Expected(state.Setup.Questions, kinds.Count);
            decision.Ask(party, test with { Remaining = Math.Max(1, left ?? expected) });
            return true;
        }

        if (left == 0 || Best(state, party, belief, decision.Random) is not { } best)
        {
            return mayAskWhole && state.KnowledgeOf(party).Facts.Any(fact =>
                IsIndispensable(state, fact) && Rechecks.AskIfUnsupported(decision, party, fact));
        }

        var rated = state.Secrets[party].Rating is { IsSkipped: false };
        var remaining = left
            ?? StoppingRule.For(state.Setup.Questions)
                .Remaining(best.Gain, state.Secrets[party].Inquiry.Asked, kinds.Count, rated);
        if (left is null && remaining == 1)
        {
            decision.Emit(new QuestionsCounted(party, 1));
        }

        var question = state.Setup.AsksShort ? Asking.Short(best.Bundle, best.Rest) : Asking.Whole(state, best.Bundle);
        decision.Ask(party, question with { Remaining = remaining });
        return true;
    }

    private static Candidate? Best(SessionState state, Party party, Belief belief, Random random)
    {
        if (state.Setup.AsksShort)
        {
            var search = new HandfulSearch(belief.Index, belief.Values, belief.Evidence.Judgement)
            {
                IsThorough = state.Secrets[party].Rating is { IsSkipped: true },
            };
            return search.Best(state.Secrets[party].ShortAnswers, state.Items, random);
        }

        var knowledge = state.KnowledgeOf(party);
        var last = knowledge.Answers is [.., var latest] ? latest.Bundle : null;
        return new QuestionScorer(belief.Draw(random)).Best(last, bundle => knowledge.Judge(bundle) is null, random);
    }

    private static bool IsIndispensable(PublicState state, Fact fact) =>
        !fact.Enough && fact.Side.Count == state.Play.Pile.Count - 1;

    /// <summary>
    /// An item that keeps winning meets its three strongest rivals, and if it beats those, all the rest.
    /// </summary>
    private static Prompt? DominanceTest(SessionState state, Party party, Belief belief)
    {
        var (knowledge, pile) = (state.KnowledgeOf(party), state.Play.Pile);
        if (DominantItem.Likeliest(belief) is not { } suspect
            || suspect.Chance < WorthARival
            || state.Items.ShareAKind(Bundle.Of(suspect.Item), pile.Without(suspect.Item))
            || knowledge.Judge(pile.Without(suspect.Item)) is not null)
        {
            return null;
        }

        var alone = Bundle.Of(suspect.Item);
        var shares = belief.Shares();
        var rivals = Bundle.Of(belief.Index.Ids.Index().Where(entry => entry.Item != suspect.Item)
            .OrderByDescending(entry => shares[entry.Index]).Take(HandfulSearch.MostASide).Select(entry => entry.Item));
        var hasMetThree = state.Secrets[party].ShortAnswers.Any(answer =>
            answer.Bundle == alone && answer.Rest.Count == HandfulSearch.MostASide);
        if (state.Setup.AsksShort
            && rivals != pile - alone
            && !hasMetThree
            && HandfulSearch.IsOpen(state.Secrets[party].ShortAnswers, alone, rivals))
        {
            return Asking.Short(alone, rivals);
        }

        return suspect.Chance > WorthTesting
            ? Asking.Whole(state, pile, state.Setup.EqualClaims ? alone : pile - alone)
            : null;
    }
}
