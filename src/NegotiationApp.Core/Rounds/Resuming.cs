using NegotiationApp.Core.Answering;
using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Rounds;

/// <summary>
/// After a correction, play goes on from what still stands. A correction that changes nothing wins nothing.
/// </summary>
internal static class Resuming
{
    /// <summary>
    /// True if the split from before the correction stands again, or a question must first say whether it does.
    /// </summary>
    public static bool Restore(Decision decision)
    {
        var state = decision.State;
        if (state.Play.Interruption is { Split: { } split })
        {
            var judged = split.Covered();
            var sides = split.Bundles!.Map(side => side & judged);
            var enough =
                ByParty.Each(party => new Knowledge(judged, state.Secrets[party].Answers).IsEnough(sides[party]));
            if (!enough.Contains(false))
            {
                AskOrRestore(decision, split, sides, enough);
                return true;
            }
        }

        if (state.Play.Interruption is { Divided: { } divided }
            && Parties.Both.All(party => state.KnowledgeOf(party).IsEnough(divided[party]) is true))
        {
            decision.Emit(new PileDivided(divided));
            return true;
        }

        return false;
    }

    private static void AskOrRestore(Decision decision, Outcome split, ByParty<Bundle> sides, ByParty<bool?> enough)
    {
        foreach (var party in Parties.Both.Where(party => enough[party] is null))
        {
            decision.Ask(party, Asking.Whole(decision.State, split.Covered(), sides[party]));
        }

        if (!enough.Contains(null))
        {
            decision.Emit(Outcomes.Restored(decision.State, split));
        }
    }
}

/// <summary>The coin has been tossed for this pile already, and is not tossed again.</summary>
internal sealed record RoundsResumed : PublicEvent
{
    public override Rule When() => Rule.ByTheApp.In(Phase.Questions)
        .If(state => state.Play.HasTurn && state.Parties.All(party => party.Ready), RefusalCode.OutOfTurn);

    public override PublicState Apply(PublicState state) =>
        state.WithBothSecrets(own => own with { AskedThisRound = 0 }) with
        {
            Phase = Phase.Proposals,
            Play = state.Play with { Interruption = null, ToProposeAgain = state.Play.Interruption?.Proposal },
        };

    public override Phrase Tell(PublicState before) => EventCode.RoundsResumed.With();
}
