using NegotiationApp.Core.Search;

namespace NegotiationApp.Core.Answering;

/// <summary>
/// Keeps one mistaken tap from deciding the result. A whole answer that the party's other evidence does not support is
/// put to them again before a split or a deadlock is built on it. If the two answers differ, a third decides.
/// </summary>
internal static class Rechecks
{
    // How likely the rest of a party's evidence must make an answer.
    private const double Supported = 0.9;
    private const double Unsurprising = 0.3;

    /// <summary>Asks again, and says so, if an ending must not rest on this fact yet.</summary>
    public static bool AskIfUnsupported(Decision decision, Party party, Fact fact) =>
        AskIfBelow(Supported, decision, party, fact);

    /// <summary>For a "no" that ends nothing yet, but would cost the parties a round if it were a slip.</summary>
    public static bool AskIfSurprising(Decision decision, Party party, Fact fact) =>
        AskIfBelow(Unsurprising, decision, party, fact);

    /// <summary>
    /// Takes the answer to a check. It is never refused for differing from an earlier one: that is its purpose.
    /// </summary>
    public static void Record(Decision decision, Party party, Recheck check, Answer answer)
    {
        decision.Emit(new AnswerChecked(party, answer));
        if (answer.Says(check.Side, check.Enough))
        {
            return;
        }

        if (!check.Deciding)
        {
            Ask(decision, party, answer, check with { Deciding = true });
            return;
        }

        var pile = decision.State.Play.Pile;
        var dropped = decision.State.KnowledgeOf(party).Answers.Where(earlier =>
            new Knowledge(pile, [earlier]).Against(answer) is not null);
        decision.Emit(new AnswerOverruled(party, [.. dropped], answer));
    }

    private static bool AskIfBelow(double needed, Decision decision, Party party, Fact fact)
    {
        if (fact.Because is not { } answer
            || IsRepeated(decision.State, party, fact)
            || Support(decision.State, party, fact) >= needed)
        {
            return false;
        }

        Ask(decision, party, answer, new Recheck(fact.Side, fact.Enough, Deciding: false));
        return true;
    }

    private static void Ask(Decision decision, Party party, Answer about, Recheck check) =>
        decision.Ask(
            party, Asking.Whole(decision.State, about.Bundle | about.Rest, about.Bundle) with { Check = check });

    /// <summary>
    /// Whether the party has already said the same thing a second time, in a check or in another answer.
    /// </summary>
    private static bool IsRepeated(SessionState state, Party party, Fact fact)
    {
        var others = state.Secrets[party].Answers.Where(answer => answer.Id != fact.Because!.Id);
        return new Knowledge(state.Play.Pile, others).IsEnough(fact.Side) == fact.Enough
            || state.Secrets[party].Checks.Any(check =>
                check.IsAbout(state.Play.Pile) && check.Id != fact.Because!.Id && check.Says(fact.Side, fact.Enough));
    }

    /// <summary>The chance of the fact, by all that the party has said but the answer itself.</summary>
    private static double Support(SessionState state, Party party, Fact fact)
    {
        var without = state.WithSecrets(party, own =>
            own with { Answers = own.Answers.RemoveAll(answer => answer.Id == fact.Because!.Id) });
        var belief = without.BeliefOf(party);
        var enough = belief.ChanceEnough(fact.Side);

        // The belief is slow to think that one item outweighs all the rest, and that is where a slip costs most.
        if (DominantItem.Likeliest(belief) is { } suspect)
        {
            enough += suspect.BeyondBelief * ((fact.Side.Contains(suspect.Item) ? 1 : 0) - enough);
        }

        return fact.Enough ? enough : 1 - enough;
    }
}
