namespace NegotiationApp.Core.Settlement;

/// <summary>Looking for a better split. A trade is made only when neither minds, one gains, and both still find their side enough.</summary>
internal static class TradeRules
{
    public static bool CanBegin(SessionState state) =>
        state is { Phase: Phase.Settled, Trading: null, Suggestion: null, Outcome.Basis: Basis.Answers } && state.Outcome.Covered().Count > 1;

    public static Refusal? Begin(Decision decision, Party party) => CanBegin(decision.State)
        ? decision.Accept(new TradingBegan(party))
        : Refusal.Conflict(Why.CannotLookForBetter);

    public static Refusal? Stop(Decision decision, Party party) =>
        decision.State.Trading is null ? Refusal.Conflict(Why.NotLooking) : decision.Accept(new TradingEnded(party));

    public static Refusal? Answer(Decision decision, Party party, Prompt prompt, Move move)
    {
        if (move.Trade is not { } verdict)
        {
            return Refusal.Missing("trade", Expected.TradeVerdict);
        }

        if (verdict != TradeVerdict.Worse && prompt.AsksEnough is true)
        {
            if (move.Enough is not { } enough)
            {
                return Refusal.Missing("enough", Expected.StillEnough);
            }

            var answer = new Answer(prompt.Id, prompt.Bundle!, prompt.Rest!, enough ? Verdict.Enough : decision.State.Terms.TooLittle());
            decision.Emit(new AnswerImplied(party, answer));
        }

        return decision.Accept(new TradeAnswered(party, new TradeAnswer(prompt.Get!, prompt.Give!, verdict)));
    }

    public static void Advance(Decision decision)
    {
        var state = decision.State;
        if (state is not { Trading: { } trading, Outcome: { Bundles: { } whole } outcome } || state.Parties.Any(party => party.Prompt is not null))
        {
            return;
        }

        var covered = outcome.Covered();
        var sides = whole.Map(side => side & covered);
        bool? IsEnough(Party party, Bundle moved) => new Knowledge(covered, state[party].Answers).IsEnough(sides[party] ^ moved);

        if (trading.Moved is { } weighed)
        {
            var verdicts = state.Parties.Map(party => party.Trades[^1].Verdict);
            var made = !verdicts.Contains(TradeVerdict.Worse) && verdicts.Contains(TradeVerdict.Better) && Parties.Both.All(party => IsEnough(party, weighed) is true);
            decision.Emit(new TradeDecided(weighed, made));
            if (made)
            {
                Endings.Promise(decision, sides.Map(side => side ^ weighed), whole.Map(side => side ^ weighed));
            }
        }
        else if (trading.Offered < Limits.TradesInARow && TradeSearch.Next(state, sides, decision.Random) is { } moved)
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
                    AsksEnough = IsEnough(party, moved) is null,
                });
            }
        }
        else
        {
            decision.Emit(new TradingEnded());
        }
    }
}
