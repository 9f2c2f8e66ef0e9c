using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.SecondThoughts;

/// <summary>Bids and a coin toss are undone only when both agree to just that.</summary>
internal static class Undoing
{
    public static bool IsPossible(SessionState state) =>
        !state.IsOver
        && (state.IsLeftToBidsOrChance || state.Allotment.Final.Count > 0)
        && (state.InPlay | state.Allotment.Final).Count <= Limits.Pile;

    public static IEnumerable<PublicEvent> Events(SessionState state) =>
        [new ResultUndone(), PileSet.On(state, state.Play.Pile | state.Allotment.Final)];
}

internal sealed record ResultUndone : PublicEvent
{
    public override Rule When() => Rule.OnlyAsConsequence;

    public override SessionState Apply(SessionState state) =>
        state.WithBoth(own => own with { Bid = null, ItemBids = null }) with
        {
            Allotment = state.Allotment with
            {
                Bought = Allotment.Nothing,
                Kept = Allotment.Nothing,
                KeptAs = null,
                NetOfLoans = Bundle.Empty,
                AtListed = Bundle.Empty,
                Sold = Bundle.Empty,
                SetAside = state.Allotment.SetAside - state.Allotment.Sold,
                Payment = null,
                BidDropped = false,
            },
        };

    public override Phrase Tell(SessionState before) => Told.ResultUndone.With();
}

internal sealed record CorrectionAllowed(Party Party) : PublicEvent
{
    public override Rule When() => Rule.OnlyAsConsequence;

    public override SessionState Apply(SessionState state)
    {
        var own = state.Corrections[Party];
        return state with { Corrections = state.Corrections.With(Party, own with { Allowed = own.Allowed + 1 }) };
    }

    public override Phrase Tell(SessionState before) => Told.CorrectionAllowed.With(before.NameOf(Party));
}
