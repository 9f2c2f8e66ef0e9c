using NegotiationApp.Core.Answering;

namespace NegotiationApp.Core.Settlement;

/// <summary>A fair split of the pile need not be fair overall when values do not add up, so both are asked.</summary>
internal static class WholeSplit
{
    public static void Advance(Decision decision)
    {
        var state = decision.State;
        var judged = Sides(state);
        var all = judged.First | judged.Second;
        var enough = ByParty.Each(party => new Knowledge(all, state[party].Answers).IsEnough(judged[party]));
        foreach (var party in Parties.Both.Where(party => enough[party] is null && state[party].Prompt is null))
        {
            decision.Ask(party, Asking.Whole(state, all, judged[party]));
        }

        if (state.Allotment.NeedsWholeCheck && enough.Contains(false))
        {
            decision.Emit(new UncontestedReturned());
        }
        else if (enough is { First: { } first, Second: { } second })
        {
            decision.Emit(new OutcomeReached(first && second ? Fair(state) : NotEnough(state)));
        }
    }

    public static Outcome Fair(SessionState state) =>
        Outcomes.ByAnswers(state, Sides(state), state.Allotment.With(Sides(state)));

    public static Outcome NotEnough(SessionState state) =>
        new(OutcomeKind.Deadlock) { Basis = Basis.WholeSplit, Concerns = state.Play.Pile };

    private static ByParty<Bundle> Sides(SessionState state) =>
        ByParty.Each(party => state.Play.Divided[party] | state.Allotment.Checked[party]);
}

/// <summary>The contested pile is split, and the whole is still to be checked.</summary>
internal sealed record PileDivided(ByParty<Bundle> Split) : PublicEvent
{
    public override Rule When() => Rule.ByTheApp.InAnyPhase.If(
        state => state switch
        {
            { Phase: Phase.Proposals, Play.SplitByUndercut: { } split } => Outcomes.AfterDividing(state, split) == this,
            { Phase: Phase.Questions } => state.Play.Interruption?.Divided == Split,
            _ => false,
        },
        Why.NotTheOutcome);

    public override SessionState Apply(SessionState state) =>
        state.WithNews() with
        {
            Phase = Phase.WholeSplit,
            Play = state.Play with { Divided = Split, Proposal = null, Undercut = null, Interruption = null },
        };

    public override Phrase Tell(SessionState before) => Told.PileDivided.With();
}
