using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.SecondThoughts;

/// <summary>Bids, a coin toss and an agreed change are undone only when both agree to just that.</summary>
internal static class Undoing
{
    public static bool IsPossible(PublicState state) => state.Outcome is { Kind: OutcomeKind.Partial }
        ? !state.IsOver && state.Parts.LeftOver.Count <= Limits.Pile
        : !state.IsOver
            && (state.IsBeyondAnswers || state.SettledBefore.Count > 0)
            && (state.InPlay | state.SettledBefore).Count <= Limits.Pile;

    /// <summary>Undoing a partial agreement only takes up the rest again.</summary>
    public static IEnumerable<PublicEvent> Events(PublicState state) => state.Outcome is { Kind: OutcomeKind.Partial }
        ? [new RestTakenUp(), PileSet.On(state, state.Parts.LeftOver)]
        : [new ResultUndone(), PileSet.On(state, (state.Play.Pile | state.SettledBefore) & state.Items.ToDivide)];
}

internal sealed record ResultUndone : PublicEvent
{
    public override Rule When() => Rule.OnlyAsConsequence;

    public override PublicState Apply(PublicState state) =>
        state.WithBothSecrets(own => own with
        {
            Bid = null,
            ItemBids = null,

            // Answers from before an objection must not bring the same split back as fair.
            Answers = own.Objects ? [] : own.Answers,
            Objects = false,
        }) with
        {
            Parts = state.Parts.Undone(),
            Deals = Deals.None,

            // Things that an option placed stay on the list where it put them, and rest on agreement alone.
            UnvouchedAs = state.Options.Agreed.IsSubsetOf(state.Items.ToDivide) ? null : OutcomeKind.Adjusted,
        };

    public override Phrase Tell(PublicState before) => EventCode.ResultUndone.With();
}

internal sealed record RestTakenUp : PublicEvent
{
    public override Rule When() => Rule.OnlyAsConsequence;

    public override PublicState Apply(PublicState state) =>
        state with { Parts = state.Parts.Without(state.Parts.LeftOver) };

    public override Phrase Tell(PublicState before) => EventCode.RestTakenUp.With();
}

internal sealed record CorrectionAllowed(Party Party) : PublicEvent
{
    public override Rule When() => Rule.OnlyAsConsequence;

    public override PublicState Apply(PublicState state)
    {
        var own = state.Corrections[Party];
        return state with { Corrections = state.Corrections.With(Party, own with { Allowed = own.Allowed + 1 }) };
    }

    public override Phrase Tell(PublicState before) => EventCode.CorrectionAllowed.With(before.NameOf(Party));
}
