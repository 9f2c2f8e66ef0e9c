namespace NegotiationApp.Core.Settlement;

/// <summary>The parts and the pile follow a list that both have corrected.</summary>
/// <param name="Released">Things that leave the pile or their part.</param>
/// <param name="Altered">Things about which earlier answers no longer hold.</param>
/// <param name="Repriced">How much more each of these counts for. No sum is taken from this.</param>
internal sealed record ThingsRelisted(Bundle Released, Bundle Altered, IReadOnlyList<ItemAmount> Repriced) : PublicEvent
{
    public override Rule When() => Rule.OnlyAsConsequence;

    public override PublicState Apply(PublicState state)
    {
        var parts = Repriced.Aggregate(state.Parts.Without(Released), (all, change) => all.AgreedOn(change.Item));
        var unvouched = (Altered | Bundle.Of(Repriced.Select(change => change.Item))) & state.Parts.Held;
        var isTableAgreed = Repriced.Any(change => state.OnTheTable.Contains(change.Item));
        var afresh = state
            .WithBoth(own => own with { Ready = own.Ready && !Altered.Overlaps(state.OnTheTable) })
            .WithBothSecrets(own => Afresh(own, state));
        return afresh.WithParts(parts) with
        {
            UnvouchedAs = state.UnvouchedAs ?? (unvouched.Count > 0 ? OutcomeKind.Adjusted : null),
            HandedOut = isTableAgreed ? state.HandedOut.Cleared() : state.HandedOut.Without(Released),
            Play = state.Play with
            {
                Pile = state.Play.Pile - Released,
                IsDecided = state.Play.IsDecided || isTableAgreed,
            },
        };
    }

    public override Phrase Tell(PublicState before) => EventCode.ThingsRelisted.With();

    // A sealed bid was made with the old figures in view.
    private SecretPartyState Afresh(SecretPartyState own, PublicState state) =>
        (state.Phase == Phase.Bids ? own with { Bid = null, ItemBids = null, Prompt = null } : own) with
        {
            Answers = own.Answers.RemoveAll(answer => (answer.Bundle | answer.Rest).Overlaps(Altered)),
            Checks = own.Checks.RemoveAll(answer => (answer.Bundle | answer.Rest).Overlaps(Altered)),
        };
}
