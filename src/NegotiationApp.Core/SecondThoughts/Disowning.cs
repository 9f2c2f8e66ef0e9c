using NegotiationApp.Core.Answering;
using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.SecondThoughts;

/// <summary>"Now that I see it, this is not enough for me."</summary>
internal static class Disowning
{
    /// <summary>
    /// A party objects to their whole side, money included. Play resumes only if the questions cover all of that side
    /// and a correction is allowed. Otherwise the split stays, but is not called fair until both confirm it.
    /// </summary>
    public static bool ReopensPlay(PublicState state, Party party) =>
        state.Outcome is { Basis: FairnessBasis.Answers, Concerns: null, Bundles: { } sides } fair
        && fair.AllOwed() is null
        && sides[party.Other()].Count > 0
        && state.NoCorrection(party) is null;

    public static Refusal? Decide(Decision decision, Party party, Outcome fair)
    {
        var state = decision.State;
        var (side, judged) = (fair.Bundles![party], fair.Divided());
        if (!ReopensPlay(state, party))
        {
            return decision.Accept(new SplitDisowned(party))
                ?? decision.Accept(new EnoughConfirmed(party, Enough: false));
        }

        var answer =
            new Answer($"{state.Version}-second-thought", side, judged - side, state.Setup.VerdictFor(enough: false));
        var against =
            state.Secrets[party].Answers.Where(earlier => new Knowledge(judged, [earlier]).Against(answer) is not null);

        decision.Emit(new AnswersCorrected(party));
        foreach (var id in against.Select(earlier => earlier.Id).Distinct())
        {
            decision.Emit(new AnswerTakenBack(party, id));
        }

        return decision.Accept(new AnswerImplied(party, answer));
    }
}
