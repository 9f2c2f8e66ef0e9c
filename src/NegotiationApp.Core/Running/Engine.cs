using NegotiationApp.Core.Agreeing;
using NegotiationApp.Core.Lists;
using NegotiationApp.Core.Procedures;
using NegotiationApp.Core.Settlement;
using NegotiationApp.Core.WaysOut;
using NegotiationApp.Core.WaysOut.Bids;

namespace NegotiationApp.Core.Running;

/// <summary>What a session does by itself after a move.</summary>
internal static class Engine
{
    // Past the bound on a session's length there is still this much room to bring it to a close.
    private const int RoomToClose = 100;

    public static Refusal? TooLong(SessionState state, bool closing) =>
        state.Version < Limits.Steps + (closing ? RoomToClose : 0)
            ? null
            : Refusal.Conflict(Why.TooManySteps, Limits.Steps);

    /// <summary>Does all that needs no further move, until the session waits for someone.</summary>
    public static Step Conclude(Decision decision)
    {
        for (SessionState? before = null; !ReferenceEquals(before, decision.State);)
        {
            before = decision.State;
            Advancer(before)?.Invoke(decision);
        }

        Promise.Keep(decision.State);
        return decision.Step with { Hash = Chain.After(decision.State.Head, decision.Step) };
    }

    private static Action<Decision>? Advancer(SessionState state) => state.Phase switch
    {
        Phase.List => ConfirmList.Advance,
        Phase.FirstPass => FirstPass.Advance,
        Phase.Picks or Phase.Questions or Phase.Proposals => ProcedureCatalogue.Of(state.Play.Procedure).Advance,
        Phase.WholeSplit => WholeSplit.Advance,
        Phase.Stalled or Phase.Deadlock => ChooseWayOut.Advance,
        Phase.Bids => Bidding.Advance,
        Phase.Settled => Trades.Advance,
        _ => null,
    };
}
