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

        if (WayOutCatalogue.OfferIn(state)?.Options.Contains(choice) is not true)
        {
            return Refusal.Conflict(Why.WayOutNotOffered);
        }

        if (choice == WayOut.End)
        {
            return End(decision, party);
        }

        var chosen = WayOutCatalogue.Of(choice).Read(state, party, move.Items, move.Parts);
        if (chosen.Refused)
        {
            return chosen.Refusal;
        }

        if (WayOutCatalogue.Of(choice).Objection(state, chosen.Value) is { } objection)
        {
            return objection;
        }

        if (state.Phase == Phase.Bids)
        {
            decision.Emit(new BidsCalledOff(party));
        }

        var refusal = decision.Enact(new WayOutChosen(party, chosen.Value));
        if (refusal is null && decision.State.LastEvent is WayOutAgreed)
        {
            WayOutCatalogue.Of(choice).Begin(decision);
        }

        return refusal;
    }

    public static void Advance(Decision decision)
    {
        var offer = WayOutCatalogue.OfferIn(decision.State)!;
        foreach (var party in Parties.Both.Where(party => decision.State[party] is { WayOut: null, Prompt: null }))
        {
            decision.Ask(party, new Prompt(MoveKind.WayOut) { Options = offer.Options });
        }
    }
}
