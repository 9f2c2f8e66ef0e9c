using NegotiationApp.Core.SecondThoughts;

namespace NegotiationApp.Core.Agreeing;

/// <summary>Asks the other party for something that a party cannot do alone.</summary>
internal sealed record AskLeave(Leave For) : IMove
{
    public static Refusal? Objection(PublicState state, Party by, Leave leave) => leave switch
    {
        Leave.Undo => Undoing.IsPossible(state) ? null : Refusal.Conflict(RefusalCode.NothingToUndo),
        Leave.Partial => PartialAgreement.Objection(state),
        _ => state.Corrections[by].Count >= state.Corrections[by].Allowed
            ? null
            : Refusal.Conflict(RefusalCode.NoLeaveNeeded),
    };

    public Refusal? Decide(Decision decision, Mover mover) =>
        Suggestions.Make(decision, new Suggestion(decision.State.Version, mover.Party) { Asks = For });
}
