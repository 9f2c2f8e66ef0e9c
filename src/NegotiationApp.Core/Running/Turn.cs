using NegotiationApp.Core.Past;
using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Running;

/// <summary>One attempt at a move, and the checks that come before the move's own rule.</summary>
internal sealed class Turn(SessionState state, Receipt receipt, DateTimeOffset now, Random random)
{
    private readonly Mover mover = new(receipt.Party, receipt.Party is { } party ? state.Secrets[party].Prompt : null);

    public Result<Step?> Play<T>(T move)
        where T : IMove => Play<T>(new Result<T>(move, null));

    /// <param name="move">Refused if it was malformed. That is said only to someone whose move it is.</param>
    public Result<Step?> Play<T>(Result<T> move)
        where T : IMove
    {
        var decision = new Decision(state, now, random, receipt).UnderPresentRules();
        var refusal = T.Standing.Check(state, mover.By)
            ?? CheckPrompt(T.RepliesTo)
            ?? move.Refusal
            ?? (move.Value!.IsFree ? null : state.Spending.Check(mover.By, isReply: T.RepliesTo is not null))
            ?? move.Value!.Decide(decision, mover);
        return refusal is null ? Engine.Conclude(decision) : refusal;
    }

    private Refusal? CheckPrompt(MoveKind? repliesTo) => (repliesTo, mover.Open) switch
    {
        (null, var open) => open?.Id == receipt.PromptId ? Refusal.Invalid(RefusalCode.NeedsOwnId) : null,
        (_, null) => Refusal.Conflict(RefusalCode.NotYourTurn),
        (_, { } open) when open.Id != receipt.PromptId => Refusal.Conflict(RefusalCode.StalePrompt),
        (_, { } open) => open.Kind == repliesTo ? null : Refusal.Conflict(RefusalCode.WrongKindOfReply),
    };
}
