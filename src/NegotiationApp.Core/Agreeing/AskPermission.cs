using NegotiationApp.Core.SecondThoughts;

namespace NegotiationApp.Core.Agreeing;

/// <summary>Asks the other party for something that a party cannot do alone.</summary>
internal sealed record AskPermission(Permission For) : IMove
{
    public Refusal? Decide(Decision decision, Mover mover) =>
        Suggestions.Make(decision, new Suggestion(decision.State.Version, mover.Party) { Asks = For });
}

internal sealed record UndoRequest : ISuggestion
{
    public Refusal? Objection(PublicState state) =>
        Undoing.IsPossible(state) ? null : Refusal.Conflict(RefusalCode.NothingToUndo);

    public IEnumerable<PublicEvent> Taking(PublicState state) => Undoing.Events(state);

    public Phrase Made(object by) => EventCode.UndoAsked.With(by);
}

/// <summary>For one correction more than each has by right.</summary>
internal sealed record CorrectionRequest(Party By) : ISuggestion
{
    public Refusal? Objection(PublicState state) => state.Corrections[By].Count >= state.Corrections[By].Allowed
        ? null
        : Refusal.Conflict(RefusalCode.NoLeaveNeeded);

    public IEnumerable<PublicEvent> Taking(PublicState state) => [new CorrectionAllowed(By)];

    public Phrase Made(object by) => EventCode.CorrectionAsked.With(by);
}
