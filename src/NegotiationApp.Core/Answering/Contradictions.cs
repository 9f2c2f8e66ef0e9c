namespace NegotiationApp.Core.Answering;

internal static class Contradictions
{
    /// <summary>Refuses an answer that the party's earlier ones rule out, naming the one in the way.</summary>
    public static Refusal? Find(SessionState state, Party party, Answer answer)
    {
        if (new Knowledge(answer.Bundle | answer.Rest, state.Secrets[party].Answers).Against(answer) is not { } fact)
        {
            return null;
        }

        if (fact.Because is not { } earlier)
        {
            return Refusal.Conflict(RefusalCode.EverythingIsEnough);
        }

        var canTakeBack = state.NoCorrection(party) is null || state.CanOnlyForget(party, earlier);
        var advice = canTakeBack ? PhraseCode.ChooseOrTakeBack : PhraseCode.ChooseDifferently;
        var refusal = Refusal.Conflict(RefusalCode.Contradiction, Recall.Of(earlier, state.Items), advice);
        return refusal with { Contradicts = earlier, CanTakeBack = canTakeBack };
    }
}
