namespace NegotiationApp.Core.Lists;

/// <summary>Play starts when both parties have confirmed the same list.</summary>
internal static class ListRules
{
    public static Refusal? Confirm(Decision decision, Party party) => decision.Accept(new ListConfirmed(party));

    public static void Advance(Decision decision)
    {
        var state = decision.State;
        if (state.Parties.All(party => party.Confirmed))
        {
            decision.Emit(new PileSet(state.Items.ToDivide, state.Terms.Procedure));
            return;
        }

        foreach (var party in Parties.Both.Where(party => state[party] is { Confirmed: false, Prompt: null }))
        {
            decision.Ask(party, new Prompt(MoveKind.ConfirmList));
        }
    }
}
