using System.Text.Json;
using NegotiationApp.Core.Agreeing;
using NegotiationApp.Core.Lists;
using NegotiationApp.Core.Options;
using NegotiationApp.Core.Past;
using NegotiationApp.Core.Procedures;
using NegotiationApp.Core.SecondThoughts;
using NegotiationApp.Core.Settlement;
using NegotiationApp.Core.WaysOut;
using NegotiationApp.Core.WaysOut.Bids;
using NegotiationApp.Core.WaysOut.CoinToss;

namespace NegotiationApp.Core.Running;

/// <summary>What a session does by itself after a move.</summary>
internal static class Engine
{
    /// <summary>
    /// Decides something that is not a move, such as a new link. It counts against its maker's allowance.
    /// </summary>
    public static Result<Decision> Apply(
        SessionState state, Party? by, Func<Decision, Refusal?> rule, DateTimeOffset now, Random random)
    {
        var decision = new Decision(state, now, random, Receipt.WithoutMove(by)).UnderPresentRules();
        return state.Spending.Check(by, isReply: by is { } party && state.Seats[party].TakenAt is null)
            ?? rule(decision)
            ?? (Result<Decision>)decision;
    }

    /// <summary>Does all that needs no further move, until the session waits for someone.</summary>
    public static Step Conclude(Decision decision)
    {
        if (decision.Events.OfType<OptionTaken>().Any())
        {
            HeadStart.Replan(decision);
        }

        for (SessionState? before = null; !ReferenceEquals(before, decision.State);)
        {
            before = decision.State;
            Advancer(before)?.Invoke(decision);
        }

        if (OptionsLapsed.IsDue(decision.State, decision.Events))
        {
            decision.Emit(new OptionsLapsed());
        }

        Promise.Keep(decision.State);
        return decision.Step with
        {
            Hash = Chain.After(decision.State.Head, decision.Step),
            Size = JsonSerializer.SerializeToUtf8Bytes(decision.Step.Events, EventJson.Options).Length,
        };
    }

    private static Action<Decision>? Advancer(SessionState state) => state.Phase switch
    {
        Phase.List => ConfirmList.Advance,
        Phase.FirstPass => FirstPass.Advance,
        Phase.Picks or Phase.Questions or Phase.Proposals => ProcedureCatalogue.Of(state.Play.Procedure).Advance,
        Phase.WholeSplit => WholeSplit.Advance,
        Phase.Stalled or Phase.Deadlock => ChooseWayOut.Advance,
        Phase.Bids => state.Auction!.EachItem ? BidThenGoAhead : Bidding.Advance,
        Phase.CoinToss => LastResort.Advance,
        Phase.Settled => ReconsiderThenTrade,
        _ => null,
    };

    private static void BidThenGoAhead(Decision decision)
    {
        ItemBidding.Advance(decision);
        HeadStart.Advance(decision);
    }

    private static void ReconsiderThenTrade(Decision decision)
    {
        Reconsidering.Advance(decision);
        Trades.Advance(decision);
    }
}
