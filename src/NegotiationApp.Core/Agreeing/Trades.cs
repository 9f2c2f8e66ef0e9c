using NegotiationApp.Core.Answering;
using NegotiationApp.Core.Search;

namespace NegotiationApp.Core.Agreeing;

internal sealed record LookForBetter : IMove
{
    public static bool IsPossible(PublicState state) =>
        state is { Phase: Phase.Settled, Trading: null, Suggestion: null, Outcome.Basis: FairnessBasis.Answers }
        && state.Outcome.Covered().Count > 1;

    public Refusal? Decide(Decision decision, Mover mover) => decision.Accept(new TradingBegan(mover.Party));
}

internal sealed record StopLooking : IMove
{
    public Refusal? Decide(Decision decision, Mover mover) => decision.Accept(new TradingEnded(mover.Party));
}

/// <param name="StillEnough">Needed only if the prompt asks it, and the trade is not worse.</param>
internal sealed record JudgeTrade(TradeVerdict Verdict, bool? StillEnough) : IMove
{
    public static MoveKind? RepliesTo => MoveKind.Trade;

    public Refusal? Decide(Decision decision, Mover mover)
    {
        var prompt = mover.Prompt;
        if (Verdict != TradeVerdict.Worse && prompt.AsksEnough is true)
        {
            if (StillEnough is not { } enough)
            {
                return Refusal.Missing("enough", Expected.StillEnough);
            }

            var said = decision.State.Setup.VerdictFor(enough);
            decision.Emit(new AnswerImplied(mover.Party, new Answer(prompt.Id, prompt.Bundle!, prompt.Rest!, said)));
        }

        return decision.Accept(new TradeAnswered(mover.Party, new TradeAnswer(prompt.Get!, prompt.Give!, Verdict)));
    }
}

/// <summary>A trade is made only when neither minds, one gains, and both still find their side enough.</summary>
internal static class Trades
{
    public static void Advance(Decision decision)
    {
        var state = decision.State;
        if (state is not { Trading: { } trading, Outcome: { } outcome }
            || state.HasOpenPrompt)
        {
            return;
        }

        var sides = outcome.Bundles!.Map(side => side & outcome.Covered());
        if (trading.Moved is { } weighed)
        {
            var verdicts = state.Secrets.Map(party => party.Trades[^1].Verdict);
            var isWelcome = verdicts.Contains(TradeVerdict.Better) && !verdicts.Contains(TradeVerdict.Worse);
            var staysFair = Parties.Both.All(party => IsEnough(state, party, sides[party] ^ weighed) is true);
            decision.Emit(new TradeDecided(weighed, Made: isWelcome && staysFair));
        }
        else if (trading.Offered < Limits.TradesInARow && TradeSearch.Next(state, sides, decision.Random) is { } moved)
        {
            Offer(decision, sides, moved);
        }
        else
        {
            decision.Emit(new TradingEnded());
        }
    }

    private static void Offer(Decision decision, ByParty<Bundle> sides, Bundle moved)
    {
        decision.Emit(new TradeOffered(moved));
        foreach (var party in Parties.Both)
        {
            decision.Ask(party, new Prompt(MoveKind.Trade)
            {
                Get = moved - sides[party],
                Give = moved & sides[party],
                Bundle = sides[party] ^ moved,
                Rest = sides[party.Other()] ^ moved,
                AsksEnough = IsEnough(decision.State, party, sides[party] ^ moved) is null,
            });
        }
    }

    private static bool? IsEnough(SessionState state, Party party, Bundle side) =>
        new Knowledge(state.Outcome!.Covered(), state.Secrets[party].Answers).IsEnough(side);
}
