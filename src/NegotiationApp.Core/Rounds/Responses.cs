using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Rounds;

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

    /// <summary>A proposal has one response, from the party who did not make it.</summary>
    public static Rule By(Party responder) => Rule.By(responder).In(Phase.Proposals, Phase.CoinToss)
        .If(state => state.Play.Responder == responder && state.Play.Undercut is null, RefusalCode.OutOfTurn);

    /// <summary>The ending in which the responder has this side.</summary>
    public static PublicEvent Ending(PublicState state, Party responder, Bundle side)
    {
        var split = ByParty.Split(state.Play.Pile, responder, side);
        return state.Phase == Phase.CoinToss
            ? Outcomes.ByCoin(state, split)
            : Outcomes.AfterDividing(state, split);
    }

    public static PublicEvent ToEvent(this Reply reply, Party responder) => reply.Response switch
    {
        Response.Accept => new ProposalAccepted(responder),
        Response.Undercut => new ProposalUndercut(responder, reply.Side),
        _ => new ProposalPassed(responder),
    };
}
