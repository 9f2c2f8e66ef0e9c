namespace NegotiationApp.Core.Lists;

/// <summary>Play starts when both parties have confirmed the same list.</summary>
internal static class ListRules
{
    /// <summary>Why this list cannot be played as it is, and what to do about it.</summary>
    public static Refusal? Obstacle(SessionState state) => (state.Terms.Procedure, state.Items.ToDivide.Count) switch
    {
        (_, 0) => Refusal.Conflict(Why.NothingToDivide),
        _ when state.FirstPass => null,
        (Procedure.Simplified, > Limits.SimplifiedPile and var size) => Refusal.Conflict(Why.TooManyForSimplified, size, Limits.SimplifiedPile),
        (_, > Limits.Pile and var size) => Refusal.Conflict(Why.PileTooLarge, size, Limits.Pile),
        _ => null,
    };

    public static Refusal? Confirm(Decision decision, Party party) =>
        Obstacle(decision.State) is { } obstacle ? obstacle : decision.Accept(new ListConfirmed(party));

    public static void Advance(Decision decision)
    {
        var state = decision.State;
        foreach (var party in Parties.Both.Where(party => state[party] is { Confirmed: false, Prompt: null }))
        {
            decision.Ask(party, new Prompt(MoveKind.ConfirmList));
        }

        if (!state.Parties.All(party => party.Confirmed))
        {
            return;
        }

        if (state.FirstPass)
        {
            decision.Emit(new FirstPassBegan(state.Items.ToDivide));
        }
        else
        {
            Piles.Begin(decision, state.Items.ToDivide);
        }
    }
}
