namespace NegotiationApp.Core.WaysOut;

/// <summary>Choosing a way out. Both must choose the same one, except that either may end alone.</summary>
internal static class WayOutRules
{
    public static Refusal? End(Decision decision, Party party)
    {
        decision.Emit(new SessionEnded(party));
        return decision.Accept(new OutcomeReached(new Outcome(OutcomeKind.Ended)));
    }

    public static Refusal? Choose(Decision decision, Party party, Move move)
    {
        var state = decision.State;
        if (move.Choice is not { } choice)
        {
            return Refusal.Missing("choice", Expected.OfferedOption);
        }

        if (WayOutOffers.In(state)?.Options.Contains(choice) is not true)
        {
            return Refusal.Conflict(Why.WayOutNotOffered);
        }

        if (choice == WayOut.End)
        {
            return End(decision, party);
        }

        var chosen = choice == WayOut.SetAside ? SettingAside.Read(state, party, move) : new WayOutChoice(choice, Bundle.Empty, []);
        if (chosen.Refused)
        {
            return chosen.Refusal;
        }

        if (state.Phase == Phase.Bids)
        {
            decision.Emit(new BidsCalledOff(party));
        }

        decision.Emit(new WayOutChosen(party, chosen.Value));
        if (chosen.Value.IsComplete() && decision.State[party.Other()].WayOut?.Matches(chosen.Value) is true)
        {
            Take(decision, chosen.Value);
        }

        return null;
    }

    public static void Advance(Decision decision)
    {
        var offer = WayOutOffers.In(decision.State)!;
        foreach (var party in Parties.Both.Where(party => decision.State[party] is { WayOut: null, Prompt: null }))
        {
            decision.Ask(party, new Prompt(MoveKind.WayOut) { Options = offer.Options });
        }
    }

    private static void Take(Decision decision, WayOutChoice agreed)
    {
        decision.Emit(new WayOutAgreed(agreed.Choice));
        switch (agreed.Choice)
        {
            case WayOut.Payment or WayOut.PaymentForItem:
                BidRules.Open(decision, oneItem: agreed.Choice == WayOut.PaymentForItem);
                break;
            case WayOut.SetAside:
                SettingAside.CarryOut(decision, agreed);
                break;
            case WayOut.CoinToss:
                LastResort.Draw(decision);
                break;
            case WayOut.Reopen:
                var pile = Reopened.PileOf(decision.State);
                decision.Emit(new Reopened(pile));
                Piles.Start(decision, pile);
                break;
        }
    }
}
