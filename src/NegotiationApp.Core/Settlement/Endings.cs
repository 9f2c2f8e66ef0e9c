namespace NegotiationApp.Core.Settlement;

/// <summary>The two ways in which a procedure ends on a pile.</summary>
internal static class Endings
{
    public static void Divide(Decision decision, Party holder, Bundle side)
    {
        var state = decision.State;
        var split = ByParty.Split(state.Play.Pile, holder, side);

        // The promise is checked at the one place that makes it, whatever led here.
        if (Parties.Both.Any(party => state.KnowledgeOf(party).IsEnough(split[party]) != true))
        {
            throw new InvalidOperationException("A split was about to be called envy-free without both parties' answers saying so.");
        }

        decision.Emit(new OutcomeReached(new Outcome(OutcomeKind.EnvyFree) { Bundles = split }));
    }

    public static void Deadlock(Decision decision)
    {
        var needed = ByParty.Each(party => decision.State.KnowledgeOf(party).Indispensable());
        decision.Emit(new OutcomeReached(new Outcome(OutcomeKind.Deadlock) { StickingItem = (needed.First & needed.Second).Cast<int?>().FirstOrDefault() }));
    }
}
