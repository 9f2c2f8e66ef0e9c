namespace NegotiationApp.Core.Settlement;

/// <summary>The split stays as it is, and the play that follows settles a new part.</summary>
internal sealed record SplitKept : PublicEvent
{
    public static PublicState Keeping(PublicState state)
    {
        // Nobody was asked whether the picked items left them enough, so the whole cannot be called fair part by part.
        var isChecked = state.HandedOut.Sides.Together().IsSubsetOf(state.Outcome!.Covered());
        return state with
        {
            HandedOut = state.HandedOut.Cleared(),
            UnvouchedAs = state.UnvouchedAs ?? (isChecked ? null : OutcomeKind.Adjusted),
        };
    }

    public override Rule When() => Rule.OnlyAsConsequence;

    public override PublicState Apply(PublicState state) => Keeping(state);

    public override Phrase Tell(PublicState before) => EventCode.SplitKept.With();
}
