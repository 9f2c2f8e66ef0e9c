namespace NegotiationApp.Core.Procedures;

/// <summary>Starting play on a pile.</summary>
internal static class Piles
{
    /// <summary>The first pile of a session, which the original procedure narrows by its generation phase.</summary>
    public static void Begin(Decision decision, Bundle pile)
    {
        if (decision.State.Terms.Procedure == Procedure.Original && pile.Count > 0)
        {
            decision.Emit(new GenerationBegan(pile));
        }
        else
        {
            Start(decision, pile);
        }
    }

    /// <summary>A pile too large to list every minimal bundle of goes on as guided. An empty one leaves nothing to ask.</summary>
    public static void Start(Decision decision, Bundle pile)
    {
        var guided = decision.State.Terms.Procedure == Procedure.Guided || pile.Count > Limits.SimplifiedPile;
        decision.Emit(new PileSet(pile, guided ? Procedure.Guided : Procedure.Simplified));
        if (pile.Count == 0)
        {
            Endings.Without(decision, OutcomeKind.Adjusted, Allotment.Nothing);
        }
    }
}
