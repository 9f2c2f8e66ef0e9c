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
        var enough = ByParty.Each(party => new Knowledge(all, state.Secrets[party].Answers).IsEnough(judged[party]));
        foreach (var party in Parties.Both.Where(party => enough[party] is null && state.Secrets[party].Prompt is null))
        {
            decision.Ask(party, Asking.Whole(state, all, judged[party]));
        }

        if (state.HandedOut.NeedsWholeCheck && enough.Contains(false))
        {
            decision.Emit(new UncontestedReturned());
        }
        else if (enough is { First: { } first, Second: { } second })
        {
            decision.Emit(first && second ? Fair(state) : NotEnough(state));
        }
    }

    public static OutcomeReached Fair(PublicState state) =>
        Outcomes.ByAnswers(state, state.Play.Divided.Plus(state.HandedOut.Sides), Sides(state).Together());

    public static OutcomeReached NotEnough(PublicState state) =>
        new(new Outcome(OutcomeKind.Deadlock) { Basis = FairnessBasis.WholeSplit, Concerns = state.Play.Pile });

    private static ByParty<Bundle> Sides(PublicState state) => state.Play.Divided.Plus(state.HandedOut.Checked);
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
        RefusalCode.NotTheOutcome);

    public override PublicState Apply(PublicState state) =>
        state.WithNews() with
        {
            Phase = Phase.WholeSplit,
            Play = state.Play with { Divided = Split, Proposal = null, Undercut = null, Interruption = null },
        };

    public override Phrase Tell(PublicState before) => EventCode.PileDivided.With();
}
