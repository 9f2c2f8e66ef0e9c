namespace NegotiationApp.Core.Procedures;

/// <summary>The guided procedure's rounds. Each one ends in a split or rules out at least one more.</summary>
internal static class Guided
{
    // After this many sides turned down in private, the other party gets to propose.
    private const int TriesInARound = 4;

    public static void Advance(Decision decision)
    {
        var state = decision.State;
        if (state.Parties.Any(party => party.Prompt is not null))
        {
            return;
        }

        if (state.Play is { Proposal: { } proposal, Undercut: { } take })
        {
            SettleUndercut(decision, proposal.Proposer, take);
        }
        else if (!OpenSplits.Of(state).Any)
        {
            Endings.Deadlock(decision);
        }
        else if (state.Play.FruitlessRounds >= state.Play.StallsAfter)
        {
            decision.Emit(new RoundsStalled());
        }
        else
        {
            SeekProposal(decision, state.Play.Turn);
        }
    }

    public static Refusal? Respond(Decision decision, Party party, Prompt prompt, Reply reply)
    {
        var (state, pile) = (decision.State, decision.State.Play.Pile);

        // Only what the proposer turned down in the open: refusing more would let the responder probe private answers for free.
        if (reply.Response == Response.Undercut && state.Play.TurnedDown.Any(earlier => earlier.Responder == party && earlier.Take.IsSubsetOf(reply.Side)))
        {
            return Refusal.Conflict($"{state.Terms.Names[party.Other()]} has already turned down an undercut that left them at least as much.");
        }

        var (sides, verdict) = reply.Response == Response.Pass
            ? (prompt.Undercuts!.Prepend(reply.Side), state.Terms.TooLittle())
            : ([reply.Side], Verdict.Enough);
        foreach (var answer in sides.Select(side => new Answer(prompt.Id, side, pile - side, verdict)))
        {
            if (AnswerRules.Contradiction(decision.State, party, answer) is { } refusal)
            {
                return refusal;
            }

            decision.Emit(new AnswerImplied(party, answer));
        }

        decision.Emit(reply.ToEvent(party));
        if (reply.Response == Response.Accept)
        {
            Endings.Divide(decision, party, reply.Side);
        }

        return null;
    }

    private static void SeekProposal(Decision decision, Party proposer)
    {
        var state = decision.State;
        var knowledge = state.KnowledgeOf(proposer);
        var tries = state[proposer].AskedThisRound;
        var confirmed = tries > 0 && knowledge.IsEnough(knowledge.Answers[^1].Bundle) is true ? knowledge.Answers[^1].Bundle : null;
        if (confirmed is null && tries >= TriesInARound)
        {
            decision.Emit(new NothingProposed(proposer));
            return;
        }

        var search = new SplitSearch(state, decision.Random);
        var side = confirmed ?? search.BestOpen()[proposer];
        if (knowledge.IsEnough(side) is true)
        {
            Responses.Offer(decision, proposer, side, search.Undercuts(proposer.Other(), side));
        }
        else
        {
            decision.Ask(proposer, AnswerRules.Question(state, state.Play.Pile, side));
        }
    }

    private static void SettleUndercut(Decision decision, Party proposer, Bundle take)
    {
        var left = decision.State.Play.Pile - take;
        switch (decision.State.KnowledgeOf(proposer).IsEnough(left))
        {
            case true:
                Endings.Divide(decision, proposer, left);
                break;
            case false:
                decision.Emit(new UndercutTurnedDown(proposer.Other(), take));
                break;
            default:
                decision.Ask(proposer, AnswerRules.Question(decision.State, decision.State.Play.Pile, left));
                break;
        }
    }
}
