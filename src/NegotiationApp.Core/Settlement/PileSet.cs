namespace NegotiationApp.Core.Settlement;

/// <summary>A procedure starts afresh on this pile.</summary>
internal sealed record PileSet(Bundle Pile, Procedure Procedure) : PublicEvent
{
    /// <summary>A pile too large to list every minimal bundle of goes on as guided.</summary>
    public static PileSet On(SessionState state, Bundle pile) => new(pile, state.Terms.Procedure switch
    {
        Procedure.Simplified or Procedure.Original =>
            pile.Count > Limits.SimplifiedPile ? Procedure.Guided : Procedure.Simplified,
        var chosen => chosen,
    });

    public override Rule When() => Rule.OnlyAsConsequence;

    public override IEnumerable<PublicEvent> Entails(SessionState before) => Pile.Count switch
    {
        > 0 when before.ToBidOnFirst(Pile).Count > 0 => [new BlockForeseen(Pile)],
        > 0 => [],
        _ when before.HandedOut.NeedsWholeCheck => [new PileDivided(ByParty.Nothing)],
        _ => [Outcomes.WithNoPile(Apply(before))],
    };

    public override SessionState Apply(SessionState state) =>
        Parties.Both.Aggregate(state.WithoutOutcome(), (next, party) => next.With(party, own => Starting(own, state[party]))) with
        {
            Phase = Phase.Questions,
            Play = new Play(Pile, Procedure),
            Trading = null,
            Corrections = state.Corrections.Map(own => own with { HasNews = false, Uncounted = 0 }),
        };

    public override Phrase Tell(SessionState before) =>
        (before.ToBidOnFirst(Pile).Count > 0 ? EventCode.PileChanged : EventCode.PileSet).With(Pile.Count);

    // Someone who began on this very pile goes on where they are.
    private PartyState Starting(PartyState own, PartyState before) => own with
    {
        Ready = false,
        Picked = [],
        Deferred = [],
        AskedThisRound = 0,
        AheadOn = null,
        Inquiry = before.AheadOn == Pile ? before.Inquiry : new(),
        Prompt = before.AheadOn == Pile && before.Prompt?.Kind is MoveKind.RateItems or MoveKind.Compare ? before.Prompt : null,
    };
}
