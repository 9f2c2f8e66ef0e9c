namespace NegotiationApp.Core.Procedures;

internal sealed record GenerationBegan(Bundle Items) : PublicEvent
{
    public override Rule When() => Rule.OnlyAsConsequence;

    public override IEnumerable<PublicEvent> Entails(SessionState before) => Generation.Next(Apply(before));

    public override SessionState Apply(SessionState state) => state with { Phase = Phase.Picks, Play = new Play(Items, Procedure.Original) };

    public override Phrase Tell(SessionState before) => Told.GenerationBegan.With();
}

internal sealed record ItemPicked(Party Party, int Item) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.With(Party, own => own with { Pick = Item });

    public override Phrase? Tell(object who, SessionState state) => Told.Named.With(who, state.Names([Item]));
}

/// <summary>Both picks, shown together. Different items go to those who named them; the same one is contested.</summary>
internal sealed record ItemsNamed(ByParty<int> Items) : PublicEvent
{
    public override Rule When() =>
        Rule.ByTheApp.In(Phase.Picks).If(state => Items.All(Generation.Left(state).Contains), Why.ItemNotLeft);

    public override IEnumerable<PublicEvent> Entails(SessionState before) => Generation.Next(Apply(before));

    public override SessionState Apply(SessionState state)
    {
        state = state.WithBoth(own => own with { Pick = null });
        return Items.First == Items.Second
            ? state with { Play = state.Play with { Contested = state.Play.Contested.With(Items.First) } }
            : state with
            {
                Play = state.Play with { Pile = state.Play.Pile - Bundle.Of(Items) },
                Allotment = state.Allotment with { Named = ByParty.Each(party => state.Allotment.Named[party].With(Items[party])) },
            };
    }

    public override Phrase Tell(SessionState before) => Items.First == Items.Second
        ? Told.ItemContested.With(before.Names([Items.First]))
        : Told.ItemsNamed.With(before.NameOf(Party.First), before.Names([Items.First]), before.NameOf(Party.Second), before.Names([Items.Second]));
}

/// <summary>The contested pile is split, and the whole is still to be checked.</summary>
internal sealed record PileDivided(ByParty<Bundle> Split) : PublicEvent
{
    public override Rule When() => Rule.ByTheApp.In(Phase.Proposals)
        .If(state => state.Play.SplitByUndercut is { } split && Outcomes.AfterDividing(state, split) == this, Why.NotTheOutcome);

    public override SessionState Apply(SessionState state) =>
        state with { Phase = Phase.WholeSplit, Play = state.Play with { Divided = Split, Proposal = null, Undercut = null } };

    public override Phrase Tell(SessionState before) => Told.PileDivided.With();
}
