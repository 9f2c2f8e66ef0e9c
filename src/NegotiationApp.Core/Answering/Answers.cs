namespace NegotiationApp.Core.Answering;

internal sealed record Compare(Preferred Preferred) : IMove
{
    public static MoveKind? RepliesTo => MoveKind.Compare;

    public Refusal? Decide(Decision decision, Mover mover) => Verdicts.Give(decision, mover, Preferred switch
    {
        Preferred.Bundle => Verdict.Better,
        Preferred.Rest => Verdict.Worse,
        _ => Verdict.Equal,
    });
}

internal sealed record SayEnough(bool Enough) : IMove
{
    public static MoveKind? RepliesTo => MoveKind.Enough;

    public Refusal? Decide(Decision decision, Mover mover) =>
        Verdicts.Give(decision, mover, Enough ? Verdict.Enough : Verdict.NotEnough);
}

internal static class Verdicts
{
    /// <summary>A short answer is never refused, and a check never for differing from an earlier answer.</summary>
    public static Refusal? Give(Decision decision, Mover mover, Verdict verdict)
    {
        var (party, prompt) = (mover.Party, mover.Prompt);
        var answer = new Answer(prompt.Id, prompt.Bundle!, prompt.Rest!, verdict);
        if (prompt.Short is true)
        {
            return decision.Accept(new ShortAnswered(party, answer));
        }

        if (prompt.Check is not { } check)
        {
            return Contradictions.Find(decision.State, party, answer)
                ?? decision.Accept(new QuestionAnswered(party, answer));
        }

        if (new Knowledge(decision.State.Play.Pile, []).Against(answer) is not null)
        {
            return Refusal.Conflict(RefusalCode.EverythingIsEnough);
        }

        Rechecks.Record(decision, party, check, answer);
        return null;
    }
}
