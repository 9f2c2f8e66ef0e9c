namespace NegotiationApp.Core.Procedures;

/// <summary>A well-formed response, and the side that it asks for.</summary>
internal sealed record Reply(Response Response, Bundle Side)
{
    public PublicEvent ToEvent(Party responder) => Response switch
    {
        Response.Accept => new ProposalAccepted(responder),
        Response.Undercut => new ProposalUndercut(responder, Side),
        _ => new ProposalPassed(responder),
    };
}

/// <summary>What every procedure shares of a proposal and its response.</summary>
internal static class Responses
{
    public static void Offer(Decision decision, Party proposer, Bundle bundle, IReadOnlyList<Bundle> undercuts)
    {
        decision.Emit(new Proposed(proposer, bundle));
        Ask(decision, new Proposal(proposer, bundle), undercuts);
    }

    public static void Ask(Decision decision, Proposal proposal, IReadOnlyList<Bundle> undercuts) =>
        decision.Ask(proposal.Proposer.Other(), new Prompt(MoveKind.Respond)
        {
            Proposal = proposal.Bundle,
            Rest = decision.State.Play.Pile - proposal.Bundle,
            Undercuts = undercuts,
        });

    public static Refusal? Respond(Decision decision, Party party, Prompt prompt, Move move)
    {
        if (move.Response is not { } response)
        {
            return Refusal.Missing("response", Expected.Response);
        }

        var side = prompt.Rest!;
        if (response == Response.Undercut)
        {
            if (move.Take is null)
            {
                return Refusal.Missing("take", Expected.TakenItems);
            }

            if (prompt.Proposal!.Subset(move.Take) is not { } take || take == prompt.Proposal)
            {
                return Refusal.Conflict(Why.BadUndercut);
            }

            side = take;
        }

        var reply = new Reply(response, side);
        return decision.State switch
        {
            { Phase: Phase.CoinToss } => decision.Enact(reply.ToEvent(party)),
            { Play.Procedure: Procedure.Guided } => Guided.Respond(decision, party, prompt, reply),
            _ => Simplified.Respond(decision, party, prompt, reply),
        };
    }

    /// <summary>A proposal has one response, from the party who did not make it.</summary>
    public static Rule By(Party responder) => Rule.By(responder).In(Phase.Proposals, Phase.CoinToss)
        .If(state => state.Play.Responder == responder && state.Play.Undercut is null, Why.OutOfTurn);

    /// <summary>The ending in which the responder has this side.</summary>
    public static PublicEvent Ending(SessionState state, Party responder, Bundle side)
    {
        var split = ByParty.Split(state.Play.Pile, responder, side);
        return state.Phase == Phase.CoinToss
            ? new OutcomeReached(Outcomes.Unvouched(state, OutcomeKind.CoinToss, split))
            : Outcomes.AfterDividing(state, split);
    }
}
