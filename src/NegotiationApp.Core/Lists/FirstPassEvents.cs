using NegotiationApp.Core.Procedures;

namespace NegotiationApp.Core.Lists;

internal sealed record FirstPassBegan(Bundle Items) : PublicEvent
{
    public override Rule When() => Rule.OnlyAsConsequence;

    public override PublicState Apply(PublicState state) =>
        (state with { Phase = Phase.FirstPass })
            .WithNewPlay(new Play(Items, state.Setup.Procedure))
            .WithBoth(own => own with { Ready = false })
            .WithBothSecrets(own => own with { Wanted = own.Wanted & Items });

    public override Phrase Tell(PublicState before) => EventCode.FirstPassBegan.With();
}

/// <summary>Holds only the marks that changed, since a long list is saved at every tap.</summary>
internal sealed record WantedMarked(Party Party, Bundle Toggled, bool Finished) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state.With(Party, own => own with { Ready = Finished })
            .WithSecrets(Party, own => own with { Wanted = own.Wanted ^ Toggled });

    public override Phrase? Tell(object who, SessionState state) =>
        Finished ? EventCode.FinishedTicking.With(who) : null;
}

internal sealed record FirstPassSettled(ByParty<Bundle> Uncontested, Bundle Unwanted) : PublicEvent
{
    /// <summary>True where each must still find their whole side enough. The first release did not ask that.</summary>
    public bool? Provisional { get; init; }

    public override Rule When() => Rule.ByTheApp.In(Phase.FirstPass)
        .If(state => state.Play.Pile.Subset([.. Uncontested.First, .. Uncontested.Second, .. Unwanted]) is not null)
        .If(state => Contested(state).Count <= Limits.Pile && state.HandedOut.Ticked is null);

    public override IEnumerable<PublicEvent> Entails(PublicState before) =>
        Provisional is true && Forecast.Doubt(Apply(before)) is not null
            ? []
            : [ProcedureCatalogue.Opening(before, Contested(before))];

    public override PublicState Apply(PublicState state) => state with
    {
        Play = state.Play with { Pile = Contested(state) },
        Parts = state.Parts.With(SettledPart.Aside(PartBasis.Answers, Unwanted)),
        HandedOut = state.HandedOut with
        {
            Uncontested = Uncontested,
            IsProvisional = Provisional is true,
            Ticked = Uncontested.Map(side => side.Count + Contested(state).Count),
        },
    };

    public override Phrase Tell(PublicState before) =>
        EventCode.FirstPassSettled.With(
            Uncontested.First.Count,
            before.NameOf(Party.First),
            Uncontested.Second.Count,
            before.NameOf(Party.Second),
            Unwanted.Count);

    private Bundle Contested(PublicState state) => state.Play.Pile - Uncontested.First - Uncontested.Second - Unwanted;
}

/// <summary>Too much is contested to play, so the list is open for grouping again. The marks are kept.</summary>
internal sealed record ListReopened(int Contested) : PublicEvent
{
    public override Rule When() =>
        Rule.ByTheApp.In(Phase.FirstPass)
            .If(state =>
                state.HandedOut.Ticked is null && Contested > Limits.Pile && Contested <= state.Play.Pile.Count);

    public override PublicState Apply(PublicState state) =>
        state.WithBoth(own => own with { Confirmed = false }) with { Phase = Phase.List };

    public override Phrase Tell(PublicState before) => EventCode.ListReopened.With(Contested, Limits.Pile);
}
