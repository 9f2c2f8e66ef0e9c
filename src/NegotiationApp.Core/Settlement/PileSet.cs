namespace NegotiationApp.Core.Settlement;

/// <summary>A procedure starts afresh on this pile.</summary>
internal sealed record PileSet(Bundle Pile, Procedure Procedure) : PublicEvent
{
    /// <summary>A pile too large to list every minimal bundle of goes on as guided.</summary>
    public static PileSet On(PublicState state, Bundle pile) => new(pile, state.Setup.Procedure switch
    {
        Procedure.Simplified or Procedure.Original =>
            pile.Count > Limits.SimplifiedPile ? Procedure.Guided : Procedure.Simplified,
        var chosen => chosen,
    });

    public override Rule When() => Rule.OnlyAsConsequence;

    public override IEnumerable<PublicEvent> Entails(PublicState before) => Pile.Count switch
    {
        > 0 when before.ToBidOnFirst(Pile).Count > 0 => [new BlockForeseen(Pile)],
        > 0 => [],
        _ when before.HandedOut.NeedsWholeCheck => [new PileDivided(ByParty.Nothing)],
        _ => [Outcomes.WithNoPile(Apply(before))],
    };

    public override PublicState Apply(PublicState state)
    {
        var started = state.WithBothSecrets(Starting).WithoutOutcome(keepsPrompt: _ => true);
        return started.WithBoth(own => own with { Ready = false }).WithNewPlay(new Play(Pile, Procedure)) with
        {
            Phase = Phase.Questions,
            Trading = null,
            Corrections = state.Corrections.Map(own => own with { HasNews = false, Uncounted = 0 }),
        };
    }

    public override Phrase Tell(PublicState before) =>
        (before.ToBidOnFirst(Pile).Count > 0 ? EventCode.PileChanged : EventCode.PileSet).With(Pile.Count);

    // Someone who began on this very pile goes on where they are.
    private SecretPartyState Starting(SecretPartyState own) => own with
    {
        Deferred = [],
        AskedThisRound = 0,
        AheadOn = null,
        PostponesBids = null,
        Inquiry = own.AheadOn == Pile ? own.Inquiry : new(),
        Prompt = own.AheadOn == Pile && own.Prompt?.Kind is MoveKind.RateItems or MoveKind.Compare ? own.Prompt : null,
    };
}
