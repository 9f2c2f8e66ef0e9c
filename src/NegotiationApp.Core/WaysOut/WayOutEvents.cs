namespace NegotiationApp.Core.WaysOut;

/// <summary>Guided rounds pause so that both can choose to go on, or a way out. A split may still exist.</summary>
internal sealed record RoundsStalled : PublicEvent
{
    public override Rule When() => Rule.ByTheApp.In(Phase.Proposals)
        .If(state => state.Play.Proposal is null && state.Play.FruitlessRounds >= state.Play.StallsAfter);

    public override SessionState Apply(SessionState state) =>
        state with { Phase = Phase.Stalled, Play = state.Play with { StallsAfter = state.Play.FruitlessRounds + Play.StallsAgainAfter } };

    public override Phrase Tell(SessionState before) => Told.RoundsStalled.With();
}

internal sealed record WayOutChosen(Party Party, WayOutChoice Choice) : PublicEvent
{
    public override Rule When() =>
        Rule.By(Party).In([Phase.Deadlock, Phase.Stalled, Phase.Proposals], Why.WayOutNotOffered)
            .If(_ => Choice.Choice != WayOut.End)
            .Unless(state => WayOutCatalogue.UnlessOffered(state, Choice.Choice))
            .Unless(state => WayOutCatalogue.Of(Choice.Choice).Objection(state, Choice));

    public override IEnumerable<PublicEvent> Entails(SessionState before) =>
        Choice.IsComplete() && before[Party.Other()].WayOut?.Matches(Choice) is true ? [new WayOutAgreed(Choice.Choice)] : [];

    public override SessionState Apply(SessionState state) =>
        state.With(Party, own => own with { WayOut = Choice, Prompt = own.Prompt is { Kind: MoveKind.WayOut } ? null : own.Prompt });

    public override Phrase Tell(SessionState before) => Told.WayOutChosen.With(before.NameOf(Party), Choice.Choice);
}

internal sealed record WayOutAgreed(WayOut Choice) : PublicEvent
{
    public override Rule When() => Rule.OnlyAsConsequence;

    public override IEnumerable<PublicEvent> Entails(SessionState before) =>
        WayOutCatalogue.Of(Choice).Entails(before, before.Parties.First.WayOut!);

    public override SessionState Apply(SessionState state) => Choice == WayOut.Continue
        ? state.WithBoth(own => own with { WayOut = null }) with { Phase = Phase.Proposals }
        : state.WithBoth(own => own with { WayOut = null, Prompt = null, AskedThisRound = 0 }) with
        {
            JustAgreed = Choice,
            Phase = Choice == WayOut.CoinToss ? Phase.CoinToss : state.Phase,
            Play = state.Play with { Proposal = null, Undercut = null },
        };

    public override Phrase Tell(SessionState before) => Told.WayOutAgreed.With(Choice);
}

internal sealed record ItemsSetAside(Bundle Items) : PublicEvent
{
    public override Rule When() => Rule.OnlyAsConsequence;

    public override SessionState Apply(SessionState state) => state with { Allotment = state.Allotment with { SetAside = state.Allotment.SetAside | Items } };

    public override Phrase Tell(SessionState before) => Told.ItemsSetAside.With(before.Names(Items));
}

internal sealed record ItemBrokenUp(int Item, IReadOnlyList<Item> Parts) : PublicEvent
{
    public override Rule When() => Rule.OnlyAsConsequence;

    public override SessionState Apply(SessionState state) => state with { Items = state.Items.Replace(Item, Parts) };

    public override Phrase Tell(SessionState before) =>
        Told.ItemBrokenUp.With(before.Names([Item]), new Series([.. Parts.Select(part => part.Name)]));
}

/// <summary>Items that had gone to a party come back into the pile.</summary>
internal sealed record Reopened(Bundle Pile) : PublicEvent
{
    public override Rule When() => Rule.OnlyAsConsequence;

    public override SessionState Apply(SessionState state) =>
        state with { Allotment = state.Allotment with { Named = Allotment.Nothing, Uncontested = state.Allotment.Uncontested.Map(side => side - Pile) } };

    public override Phrase Tell(SessionState before) => Told.Reopened.With(Pile.Count);
}

internal sealed record SessionEnded(Party Party) : PublicEvent
{
    public override Rule When() => Rule.By(Party, Standing.Leaving).InAnyPhase;

    public override IEnumerable<PublicEvent> Entails(SessionState before) =>
        [new OutcomeReached(new Outcome(OutcomeKind.Ended))];

    public override SessionState Apply(SessionState state) => state with { Suggestion = null, Trading = null, Paused = false };

    public override Phrase Tell(SessionState before) => Told.SessionEnded.With(before.NameOf(Party));
}
