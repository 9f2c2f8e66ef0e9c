using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Procedures.Original;

/// <summary>The phase in which both name their favourite remaining item, again and again.</summary>
internal static class Generation
{
    public static Bundle Contested(PublicState state) =>
        (state.Play.OfProcedure as ContestedItems)?.Items ?? Bundle.Empty;

    public static Bundle Left(PublicState state) => state.Play.Pile - Contested(state);

    /// <summary>What needs no more picks: a last item is contested, and then the contested pile is played.</summary>
    public static IEnumerable<PublicEvent> Next(PublicState state) => Left(state) switch
    {
        { Count: > 1 } => [],
        { Count: 1 } last => [new ItemsNamed(new(last.Single(), last.Single()))],
        _ when Contested(state).Count == 0 => [new PileDivided(ByParty.Nothing)],
        _ => [PileSet.On(state, Contested(state))],
    };
}

/// <summary>The items that both have named so far.</summary>
internal sealed record ContestedItems(Bundle Items) : IProcedureState;

internal sealed record GenerationBegan(Bundle Items) : PublicEvent
{
    public override Rule When() => Rule.OnlyAsConsequence;

    public override IEnumerable<PublicEvent> Entails(PublicState before) => Generation.Next(Apply(before));

    public override PublicState Apply(PublicState state) =>
        state with { Phase = Phase.Picks, Play = new Play(Items, Procedure.Original) };

    public override Phrase Tell(PublicState before) => EventCode.GenerationBegan.With();
}

/// <summary>
/// Both picks, shown together. Different items go to those who named them; the same one is contested.
/// </summary>
internal sealed record ItemsNamed(ByParty<int> Items) : PublicEvent
{
    public override Rule When() =>
        Rule.ByTheApp.In(Phase.Picks).If(state => Items.All(Generation.Left(state).Contains), RefusalCode.ItemNotLeft);

    public override IEnumerable<PublicEvent> Entails(PublicState before) => Generation.Next(Apply(before));

    public override PublicState Apply(PublicState state)
    {
        state = state.WithBothSecrets(own => own with { OfProcedure = null });
        return Items.First == Items.Second
            ? state with { Play = state.Play with { OfProcedure = new ContestedItems(Generation.Contested(state).With(Items.First)) } }
            : state with
            {
                Play = state.Play with { Pile = state.Play.Pile - Bundle.Of(Items) },
                HandedOut = state.HandedOut with
                {
                    Named = ByParty.Each(party => state.HandedOut.Named[party].With(Items[party])),
                },
            };
    }

    public override Phrase Tell(PublicState before) => Items.First == Items.Second
        ? EventCode.ItemContested.With(before.Names([Items.First]))
        : EventCode.ItemsNamed.With(
            before.NameOf(Party.First),
            before.Names([Items.First]),
            before.NameOf(Party.Second),
            before.Names([Items.Second]));
}
