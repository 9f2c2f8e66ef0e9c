namespace NegotiationApp.Core.Options;

/// <summary>Each says in private which options they could live with. One that both have marked is taken.</summary>
/// <param name="Ids">Best first.</param>
/// <param name="Seen">The version or revision of the view that they marked.</param>
internal sealed record MarkOptions(IReadOnlyList<int> Ids, int? Seen) : IMove
{
    public Refusal? Decide(Decision decision, Mover mover)
    {
        var party = mover.Party;
        var refusal = (Ids.Distinct().Count() < Ids.Count ? Refusal.Missing("optionIds", Expected.OptionIds) : null)
            ?? Ids.Select(id => Objection(decision.State, id)).FirstOrDefault(refusal => refusal is not null)
            ?? decision.Accept(new MarksGiven(party))
            ?? decision.Accept(new OptionsMarked(party, Ids));
        if (refusal is null && decision.State.Options.Markings[party.Other()] is not null)
        {
            decision.Emit(BestForBoth(decision) is { } id ? new MarksMet(id) : new MarksMissed());
        }

        return refusal;
    }

    // The one whose worse place is best. A coin breaks a tie.
    private static int? BestForBoth(Decision decision)
    {
        var state = decision.State;
        bool CanBeTaken(int id) => Offering.Find(state, id).Then(offer => Offering.Sums(offer.Option, state)) is { Refused: false };
        var marks = state.Secrets.Map(own => own.Marks.Where(CanBeTaken).ToList());
        var best = marks.First.Intersect(marks.Second)
            .GroupBy(id => marks.Max(own => own.IndexOf(id)))
            .MinBy(place => place.Key)?
            .ToList();
        return best?[decision.Random.Next(best.Count)];
    }

    private Refusal? Objection(PublicState state, int id) => Offering.Find(state, id) switch
    {
        { Refusal: { } missing } => missing,
        { Value.Option: var option } when Seen is { } seen && Offering.HasChanged(option, state, seen) =>
            Refusal.Conflict(RefusalCode.OptionSumsChanged),
        var offer => OptionChecks.Objection(offer.Value!.Option, state),
    };
}

internal sealed record MarksGiven(Party Party) : PublicEvent
{
    public override Rule When() => Rule.By(Party).InAnyPhase
        .If(state => Offering.In(state).Count > 0, RefusalCode.NoSuchOption)
        .If(state => state.Options.Misses < Limits.Markings, Refusal.Conflict(RefusalCode.TooManyMarkings, Limits.Markings));

    public override PublicState Apply(PublicState state) => state with
    {
        Options = state.Options with
        {
            Markings = state.Options.Markings.With(Party, new Marking(state.Version, Offering.In(state))),
            PreferredBidsAt = state.Options.PreferredBidsAt.With(Party, null),
        },
    };

    public override Phrase Tell(PublicState before) => EventCode.MarksGiven.With(before.NameOf(Party));
}

/// <summary>Marks are never opened with the answers: they show what someone would have settled for.</summary>
internal sealed record OptionsMarked(Party Party, IReadOnlyList<int> OptionIds) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.WithSecrets(Party, own => own with
    {
        Marks = OptionIds,
        PostponesBids = own is { PostponesBids: false, ItemBids: null } ? null : own.PostponesBids,
    });

    public override Phrase? Tell(object who, SessionState state)
    {
        var offered = Offering.In(state).ToDictionary(offer => offer.Id, offer => offer.Option);
        return EventCode.OptionsMarked.With(
            who, new Series([.. OptionIds.Select(id => offered[id].Called(state.Items, state.Setup.Names))]));
    }
}

internal sealed record MarksMet(int OptionId) : PublicEvent
{
    public override Rule When() => MarksMissed.OnceBothHaveMarked
        .If(state => state.Options.Markings.All(marking => marking!.Offered.Any(offer => offer.Id == OptionId)))
        .Unless(state => Offering.Find(state, OptionId).Then(offer => Offering.Sums(offer.Option, state)).Refusal);

    public override IEnumerable<PublicEvent> Entails(PublicState before) => new Taking(before, OptionIn(before)).Events();

    public override PublicState Apply(PublicState state) => state with { Options = state.Options.Unmarked() };

    public override Phrase Tell(PublicState before) =>
        EventCode.MarksMet.With(OptionIn(before).Called(before.Items, before.Setup.Names));

    private Option OptionIn(PublicState state) => Offering.Find(state, OptionId).Value!.Option;
}

internal sealed record MarksMissed : PublicEvent
{
    public static Rule OnceBothHaveMarked =>
        Rule.ByTheApp.InAnyPhase.If(state => state.Options.Markings.All(marking => marking is not null));

    public override Rule When() => OnceBothHaveMarked;

    public override PublicState Apply(PublicState state) =>
        state with { Options = state.Options.Unmarked() with { Misses = state.Options.Misses + 1 } };

    public override Phrase Tell(PublicState before) => EventCode.MarksMissed.With();
}
