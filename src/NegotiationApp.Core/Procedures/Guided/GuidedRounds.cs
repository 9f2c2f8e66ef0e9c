using NegotiationApp.Core.Answering;
using NegotiationApp.Core.Rounds;
using NegotiationApp.Core.Search;

namespace NegotiationApp.Core.Procedures.Guided;

/// <summary>The guided procedure's rounds. Each one ends in a split or rules out at least one more.</summary>
internal static class GuidedRounds
{
    // After this many sides turned down in private, the other party gets to propose.
    private const int TriesInARound = 4;

    public static void Advance(Decision decision)
    {
        CloserLook.Advance(decision);
        var state = decision.State;
        if (state.Play.Proposal is null && !OpenSplits.Of(state).Any)
        {
            ProvenDeadlock.CheckOrDeclare(decision);
        }
        else if (state.HasOpenPrompt)
        {
            return;
        }
        else if (state.Play is { Proposal: { } undercut, Undercut: { } take })
        {
            SettleUndercut(decision, undercut.Proposer, take);
        }
        else if (state.Play.Proposal is { } proposal)
        {
            ResumeResponse(decision, proposal);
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
        var (sides, verdict) = reply.Response == Response.Pass
            ? (prompt.Undercuts!.Prepend(reply.Side), state.Setup.VerdictFor(enough: false))
            : ([reply.Side], Verdict.Enough);
        foreach (var answer in sides.Select(side => new Answer(prompt.Id, side, pile - side, verdict)))
        {
            if (Contradictions.Find(decision.State, party, answer) is { } refusal)
            {
                return refusal;
            }

            decision.Emit(new AnswerImplied(party, answer));
        }

        return Recheck(decision, party, reply)
            ? decision.Accept(new ReplyHeld(party, reply.Response, reply.Side))
            : decision.Accept(reply.ToEvent(party));
    }

    private static bool Recheck(Decision decision, Party responder, Reply reply)
    {
        var fact = decision.State.KnowledgeOf(responder).Judge(reply.Side)!;
        return fact.Enough
            ? Rechecks.AskIfUnsupported(decision, responder, fact)
            : Rechecks.AskIfSurprising(decision, responder, fact);
    }

    /// <summary>After a check, a reply that stood is made. Otherwise the proposal is put again.</summary>
    private static void ResumeResponse(Decision decision, Proposal proposal)
    {
        var (state, responder) = (decision.State, proposal.Proposer.Other());
        if (ReplyHeld.In(state, responder) is { } held
            && state.KnowledgeOf(responder).IsEnough(held.Side) == (held.Response != Response.Pass))
        {
            decision.Emit(held.ToEvent(responder));
        }
        else
        {
            PutProposal(decision, proposal, new SplitSearch(state, decision.Random));
        }
    }

    /// <summary>An earlier "enough" would bar the responder from passing, so it is checked first.</summary>
    private static void PutProposal(Decision decision, Proposal proposal, SplitSearch search)
    {
        var (state, responder) = (decision.State, proposal.Proposer.Other());
        var undercuts = search.Undercuts(responder, proposal.Bundle);
        var binding = undercuts.Prepend(state.Play.Pile - proposal.Bundle).Select(state.KnowledgeOf(responder).Judge);
        if (!binding.Any(fact => fact is { Enough: true } && Rechecks.AskIfUnsupported(decision, responder, fact)))
        {
            Responses.Ask(decision, proposal, undercuts);
        }
    }

    private static void SeekProposal(Decision decision, Party proposer)
    {
        var state = decision.State;
        var knowledge = state.KnowledgeOf(proposer);
        var tries = state.Secrets[proposer].AskedThisRound;
        var latest = tries > 0 ? knowledge.Judge(knowledge.Answers[^1].Bundle) : null;
        if (latest is { Enough: false } && Rechecks.AskIfSurprising(decision, proposer, latest))
        {
            return;
        }

        var confirmed = latest is { Enough: true } ? latest.Side : Interrupted(state, proposer);
        if (confirmed is null && tries >= TriesInARound)
        {
            decision.Emit(new NothingProposed(proposer));
            return;
        }

        var search = new SplitSearch(state, decision.Random);
        var best = confirmed is null ? search.BestOpen() : ByParty.Split(state.Play.Pile, proposer, confirmed);
        if (tries == 0 && confirmed is null && CloserLook.Begin(decision, search, best))
        {
            return;
        }

        if (knowledge.Judge(best[proposer]) is not { } fact)
        {
            decision.Ask(proposer, Asking.Whole(state, best[proposer]));
        }
        else if (!Rechecks.AskIfUnsupported(decision, proposer, fact))
        {
            decision.Emit(new Proposed(proposer, best[proposer]));
            PutProposal(decision, new Proposal(proposer, best[proposer]), search);
        }
    }

    private static void SettleUndercut(Decision decision, Party proposer, Bundle take)
    {
        var left = decision.State.Play.Pile - take;
        switch (decision.State.KnowledgeOf(proposer).Judge(left))
        {
            case null:
                decision.Ask(proposer, Asking.Whole(decision.State, left));
                break;
            case { Enough: false }:
                decision.Emit(new UndercutTurnedDown(proposer.Other(), take));
                break;
            case var fact when !Rechecks.AskIfUnsupported(decision, proposer, fact):
                decision.Emit(Responses.Ending(decision.State, proposer.Other(), take));
                break;
        }
    }

    /// <summary>The side of a proposal that a correction interrupted, unless the answers now rule it out.</summary>
    private static Bundle? Interrupted(SessionState state, Party proposer) =>
        state.Play.ToProposeAgain is { } earlier
            && earlier.Proposer == proposer
            && OpenSplits.Of(state).Allows(proposer, earlier.Bundle)
            ? earlier.Bundle
            : null;
}
