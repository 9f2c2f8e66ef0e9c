namespace NegotiationApp.Core.Settlement;

/// <summary>
/// A split that bids, a coin or a payment had a part in is put out of reach of the play that follows.
/// </summary>
internal sealed record SplitKept : PublicEvent
{
    public static bool IsCalledFor(SessionState state) =>
        state is { Phase: Phase.Settled, Outcome: { } outcome }
        && (outcome.ForTheThings() is not null || state.Play.IsDecided || state.Allotment.Final.Count > 0);

    public override Rule When() => Rule.OnlyAsConsequence;

    public override SessionState Apply(SessionState state)
    {
        var (outcome, allotment) = (state.Outcome!, state.Allotment);
        var uncontested = ByParty.Each(party => allotment.Uncontested[party] & outcome.Bundles![party]);
        return state with
        {
            Allotment = allotment with
            {
                Uncontested = uncontested,
                Kept = ByParty.Each(party => outcome.Bundles![party] - uncontested[party]),
                KeptAs = outcome.Basis is null ? outcome.Kind : null,
                Payment = outcome.ForTheThings(),
                Named = Allotment.Nothing,
                Bought = Allotment.Nothing,
                BidDropped = false,
                IsProvisional = false,
            },
        };
    }

    public override Phrase Tell(SessionState before) => Told.SplitKept.With();
}
