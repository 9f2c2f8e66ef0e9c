namespace NegotiationApp.Core.Lists;

/// <summary>Play starts when both parties have confirmed the same list.</summary>
internal static class ListRules
{
    /// <summary>Why a pile of this size cannot be played, and what to do about it.</summary>
    public static string? TooMany(Procedure procedure, int size) => (procedure, size) switch
    {
        (Procedure.Simplified, > Limits.SimplifiedPile) =>
            $"There are {size} items to divide, and the simplified procedure takes up to {Limits.SimplifiedPile}. Use the guided procedure, or group things that belong together.",
        (_, > Limits.Pile) =>
            $"There are {size} items to divide, and {Limits.Pile} is the most. Group things that belong together, or leave out what is not in dispute.",
        _ => null,
    };

    public static Refusal? Confirm(Decision decision, Party party) => decision.Accept(new ListConfirmed(party));

    public static void Advance(Decision decision)
    {
        var state = decision.State;
        if (state.Parties.All(party => party.Confirmed))
        {
            Piles.Begin(decision, state.Items.ToDivide);
            return;
        }

        foreach (var party in Parties.Both.Where(party => state[party] is { Confirmed: false, Prompt: null }))
        {
            decision.Ask(party, new Prompt(MoveKind.ConfirmList));
        }
    }
}
