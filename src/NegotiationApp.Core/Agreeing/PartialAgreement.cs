using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Agreeing;

/// <summary>At any time, both can agree to sign the parts that they have. The rest is named as not settled.</summary>
internal sealed record PartialAgreement : ISuggestion
{
    public Refusal? Objection(PublicState state) => state switch
    {
        { Phase: Phase.Settled } => Refusal.Conflict(RefusalCode.NothingLeftOver),
        { Phase: Phase.List } or { IsOver: true } => Refusal.Conflict(RefusalCode.NothingSettled),
        _ => HasAPart(state) ? null : Refusal.Conflict(RefusalCode.NothingSettled),
    };

    public IEnumerable<PublicEvent> Taking(PublicState state)
    {
        var left = new RestLeft(state.OnTheTable);
        return [left, new OutcomeReached(Outcomes.Summed(left.Apply(state), OutcomeKind.Partial))];
    }

    public Phrase Made(object by) => EventCode.PartialSuggested.With(by);

    private static bool HasAPart(PublicState state) =>
        (state.Parts.Held | state.Parts.Sold | state.Items.Awarded.Plus(state.Items.Credits).Together()).Count > 0
        || state.Items.In(Place.Sell).Overlaps(state.Options.Agreed)
        || state.Items.SharedMoney.Any();
}

/// <summary>Play stops. What a first pass or the picks handed out was never checked, so it is left too.</summary>
internal sealed record RestLeft(Bundle Things) : PublicEvent
{
    public override Rule When() => Rule.OnlyAsConsequence;

    public override PublicState Apply(PublicState state) => state with
    {
        Parts = state.Parts.With(new SettledPart(PartBasis.Agreement, ByParty.Nothing) { Unsettled = Things }),
        HandedOut = state.HandedOut.Cleared(),
        Play = new Play(Bundle.Empty, state.Play.Procedure) { IsDecided = true },
    };

    public override Phrase Tell(PublicState before) => EventCode.RestLeft.With(Things.Count);
}
