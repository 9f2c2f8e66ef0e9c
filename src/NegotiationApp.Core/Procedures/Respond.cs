using NegotiationApp.Core.Rounds;

namespace NegotiationApp.Core.Procedures;

/// <param name="Take">In an undercut, the items of the proposed side that the responder takes.</param>
internal sealed record Respond(Response Response, IReadOnlyList<int> Take) : IMove
{
    public static MoveKind? RepliesTo => MoveKind.Respond;

    public Refusal? Decide(Decision decision, Mover mover)
    {
        var state = decision.State;
        var side = Response == Response.Undercut ? mover.Prompt.Proposal!.Subset(Take) : mover.Prompt.Rest;
        if (side is null)
        {
            return Refusal.Conflict(RefusalCode.BadUndercut);
        }

        var reply = new Reply(Response, side);
        var response = reply.ToEvent(mover.Party);
        return state.Phase == Phase.CoinToss
            ? decision.Accept(response)
            : response.When().Check(state)
                ?? ProcedureCatalogue.Of(state.Play.Procedure).Respond(decision, mover.Party, mover.Prompt, reply);
    }
}
