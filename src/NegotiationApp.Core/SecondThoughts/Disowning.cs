using NegotiationApp.Core.Answering;
using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.SecondThoughts;

/// <summary>"Now that I see it, this is not enough for me."</summary>
internal static class Disowning
{
    /// <summary>Play goes on where a correction is allowed. Where not, the split at least loses its name.</summary>
    public static Refusal? Decide(Decision decision, Party party, Outcome fair)
    {
        var state = decision.State;
        if (fair.Basis != Basis.Answers || state.NoCorrection(party) is not null)
        {
            return decision.Accept(new SplitDisowned(party))
                ?? decision.Accept(new EnoughConfirmed(party, Enough: false));
        }

        var judged = fair.Covered();
        var side = fair.Bundles![party] & judged;
        if (side == judged)
        {
            return Refusal.Conflict(Why.EverythingIsEnough);
        }

        var answer =
            new Answer($"{state.Version}-second-thought", side, judged - side, state.Terms.VerdictFor(enough: false));
        var against =
            state[party].Answers.Where(earlier => new Knowledge(judged, [earlier]).Against(answer) is not null);

        decision.Emit(new AnswersCorrected(party));
        foreach (var id in against.Select(earlier => earlier.Id).Distinct())
        {
            decision.Emit(new AnswerTakenBack(party, id));
        }

        return decision.Accept(new AnswerImplied(party, answer));
    }
}
