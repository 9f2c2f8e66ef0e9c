using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.SecondThoughts;

/// <summary>
/// A correction about a part that was settled before a late item. That part becomes the pile again, and no other
/// changes.
/// </summary>
internal sealed record PartReopened(Party Party, Bundle Things) : PublicEvent
{
    /// <summary>For an answer, the earlier part that it is about.</summary>
    public static PartReopened? For(PublicState state, Party party, Answer answer) =>
        Candidates(state).FirstOrDefault((answer.Bundle | answer.Rest).IsSubsetOf) is { } things
            ? new(party, things)
            : null;

    /// <summary>
    /// For a correction that names no answer, the largest earlier part to reopen. Null if the current pile can be
    /// corrected instead: it is still decided by answers, and has at least <paramref name="pileHas"/> items.
    /// </summary>
    public static PartReopened? Unless(PublicState state, Party party, int pileHas) =>
        (state.IsBeyondAnswers || state.Play.Pile.Count < pileHas)
        && Candidates(state).MaxBy(things => things.Count) is { } largest
            ? new(party, largest)
            : null;

    public override Rule When() => Rule.By(Party).In(Phase.Settled)
        .If(state => Candidates(state).Contains(Things))
        .Unless(state => Apply(state).NoCorrection(Party));

    public override IEnumerable<PublicEvent> Entails(PublicState before) => [new AnswersCorrected(Party)];

    public override PublicState Apply(PublicState state)
    {
        var play = new Play(Things, PileSet.On(state, Things).Procedure) { HasTurn = true, Turn = Party.Other() };
        var reopened = SplitKept.Keeping(state).WithBoth(own => own with { Ready = false }).WithNewPlay(play);
        return reopened with { Outcome = Outcomes.Vouched(reopened, FairnessBasis.Answers, Things) };
    }

    public override Phrase Tell(PublicState before) => EventCode.PartReopened.With(Things.Count);

    private static IEnumerable<Bundle> Candidates(PublicState state) =>
        state is { Phase: Phase.Settled, Parts.LeftOver.Count: 0 }
            ? state.Parts.All.Where(part => part.RestsOn == PartBasis.Answers)
                .Select(part => part.Held)
                .Where(things => things.Count is > 0 and <= Limits.Pile && !things.Overlaps(state.OnTheTable))
            : [];
}
