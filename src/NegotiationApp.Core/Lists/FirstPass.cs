namespace NegotiationApp.Core.Lists;

internal sealed record FirstPassBegan(Bundle Items) : PublicEvent
{
    public override Rule When() => Rule.OnlyAsConsequence;

    public override SessionState Apply(SessionState state) =>
        state.WithBoth(own => own with { Wanted = own.Wanted & Items, Ready = false }) with { Phase = Phase.FirstPass, Play = new Play(Items, state.Terms.Procedure) };

    public override Phrase Tell(SessionState before) => Told.FirstPassBegan.With();
}

/// <summary>Holds only the marks that changed, since a long list is saved at every tap.</summary>
internal sealed record WantedMarked(Party Party, Bundle Toggled, bool Finished) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.With(Party, own => own with { Wanted = own.Wanted ^ Toggled, Ready = Finished });

    public override Phrase? Tell(object who, SessionState state) => Finished ? Told.FinishedTicking.With(who) : null;
}

internal sealed record FirstPassSettled(ByParty<Bundle> Uncontested, Bundle Unwanted) : PublicEvent
{
    public override Rule When() => Rule.ByTheApp.In(Phase.FirstPass)
        .If(state => state.Play.Pile.Subset([.. Uncontested.First, .. Uncontested.Second, .. Unwanted]) is not null)
        .If(state => Contested(state).Count <= Limits.Pile);

    public override IEnumerable<PublicEvent> Entails(SessionState before) =>
        [ProcedureCatalogue.Opening(before, Contested(before))];

    public override SessionState Apply(SessionState state) => state with { Allotment = state.Allotment with { Uncontested = Uncontested, SetAside = Unwanted } };

    public override Phrase Tell(SessionState before) =>
        Told.FirstPassSettled.With(Uncontested.First.Count, before.NameOf(Party.First), Uncontested.Second.Count, before.NameOf(Party.Second), Unwanted.Count);

    private Bundle Contested(SessionState state) => state.Play.Pile - Uncontested.First - Uncontested.Second - Unwanted;
}

/// <summary>Too much is contested to play, so the list is open for grouping again. The marks are kept.</summary>
internal sealed record ListReopened(int Contested) : PublicEvent
{
    public override Rule When() =>
        Rule.ByTheApp.In(Phase.FirstPass).If(state => Contested > Limits.Pile && Contested <= state.Play.Pile.Count);

    public override SessionState Apply(SessionState state) => state.WithBoth(own => own with { Confirmed = false }) with { Phase = Phase.List };

    public override Phrase Tell(SessionState before) => Told.ListReopened.With(Contested, Limits.Pile);
}

/// <summary>Each privately marks what they want. What only one wants is theirs, what neither wants is set aside, and the rest is the pile.</summary>
internal static class FirstPass
{
    public static Refusal? Mark(Decision decision, Party party, Move move)
    {
        var own = decision.State[party];
        if (decision.State.Phase != Phase.FirstPass || own.Ready)
        {
            return Refusal.Conflict(Why.NotMarking);
        }

        return move.Items is not null && decision.State.Play.Pile.Subset(move.Items) is { } wanted
            ? decision.Accept(new WantedMarked(party, own.Wanted ^ wanted, Finished: move.Kind == MoveKind.MarkWanted))
            : Refusal.Missing("items", Expected.WantedItems);
    }

    public static void Advance(Decision decision)
    {
        var state = decision.State;
        foreach (var party in Parties.Both.Where(party => state[party] is { Ready: false, Prompt: null }))
        {
            decision.Ask(party, new Prompt(MoveKind.MarkWanted) { Items = state.Play.Pile });
        }

        if (!state.Parties.All(party => party.Ready))
        {
            return;
        }

        var wanted = state.Parties.Map(party => party.Wanted);
        var contested = wanted.First & wanted.Second;
        if (contested.Count > Limits.Pile)
        {
            decision.Emit(new ListReopened(contested.Count));
            return;
        }

        decision.Emit(new FirstPassSettled(wanted.Map(side => side - contested), state.Play.Pile - wanted.First - wanted.Second));
        Piles.Begin(decision, contested);
    }
}
