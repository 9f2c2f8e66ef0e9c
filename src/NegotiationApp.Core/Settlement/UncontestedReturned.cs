using NegotiationApp.Core.Items;

namespace NegotiationApp.Core.Settlement;

/// <summary>
/// What a first pass gave to one party alone comes back into play, since it did not leave enough for both.
/// </summary>
internal sealed record UncontestedReturned : PublicEvent
{
    /// <summary>After bids on the contested pile, which stand: the rest is then divided by itself.</summary>
    public static bool IsOpenAfterBids(PublicState state) =>
        state is { Phase: Phase.Settled, Play.IsDecided: true, HandedOut.NeedsWholeCheck: true }
            and { Outcome.Kind: OutcomeKind.Adjusted }
        && Parties.Both.All(party => state.HandedOut.Uncontested[party].IsSubsetOf(state.Outcome.Bundles![party]));

    public override Rule When() => Rule.ByTheApp.In(Phase.FirstPass, Phase.WholeSplit, Phase.Settled)
        .If(state => state.HandedOut.NeedsWholeCheck && (state.Phase != Phase.Settled || IsOpenAfterBids(state)));

    public override IEnumerable<PublicEvent> Entails(PublicState before)
    {
        var contested = before.Phase == Phase.Settled ? Bundle.Empty : before.InPlay;
        var lots = Grouping.Lots(before.Items, contested, before.HandedOut.Uncontested);
        if (lots.Count > 0)
        {
            yield return new LotsFormed(lots);
        }

        var members = Bundle.Of(lots.SelectMany(lot => lot.Skip(1)));
        yield return PileSet.On(before, (contested | Returned(before)) - members);
    }

    public override PublicState Apply(PublicState state)
    {
        var returned = Returned(state);
        if (state is { Phase: Phase.Settled, Outcome: { } outcome })
        {
            state = state.WithParts(state.Parts.Without(returned)) with { UnvouchedAs = outcome.Kind };
        }

        // The things that come back have never been rated.
        var contested = state.Phase == Phase.Settled ? Bundle.Empty : state.InPlay;
        return state.WithBothSecrets(
            own => own.RatingAgain(contested.Count > Grouping.MostKeptSingle ? Bundle.Empty : contested)) with
        {
            HandedOut = state.HandedOut with { Uncontested = ByParty.Nothing, Named = ByParty.Nothing },
        };
    }

    public override Phrase Tell(PublicState before) => EventCode.UncontestedReturned.With(Returned(before).Count);

    private static Bundle Returned(PublicState state) => state.HandedOut.Uncontested.Together();
}

/// <param name="Lots">In each, the others go with the first.</param>
internal sealed record LotsFormed(IReadOnlyList<IReadOnlyList<int>> Lots) : PublicEvent
{
    public override Rule When() => Rule.OnlyAsConsequence;

    public override PublicState Apply(PublicState state)
    {
        var joined =
            from lot in Lots
            from member in lot.Skip(1)
            from item in state.Items.Lot(member)
            select item with { PartOf = lot[0] };
        return state with { Items = joined.Aggregate(state.Items, (list, item) => list.Change(item)) };
    }

    public override Phrase Tell(PublicState before) => EventCode.LotsFormed.With(Lots.Count);
}
