namespace NegotiationApp.Core.Settlement;

internal static class Deadlocks
{
    /// <summary>For answers that leave no split open. An item that neither can do without is named.</summary>
    public static void Declare(Decision decision)
    {
        var state = decision.State;
        var needed = ByParty.Each(party => state.KnowledgeOf(party).Indispensable());
        var stickingItem = (needed.First & needed.Second).Cast<int?>().FirstOrDefault();
        decision.Emit(new OutcomeReached(Outcomes.Deadlock(state, stickingItem)));
    }
}
