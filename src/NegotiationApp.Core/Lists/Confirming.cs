using NegotiationApp.Core.Procedures;

namespace NegotiationApp.Core.Lists;

/// <summary>Play starts when both parties have confirmed the same list.</summary>
internal sealed record ConfirmList : IMove
{
    public static MoveKind? RepliesTo => MoveKind.ConfirmList;

    /// <summary>Why the list cannot be played as it is.</summary>
    public static Refusal? Obstacle(SessionState state) => state.Items.ToDivide.Count switch
    {
        0 when !state.Items.SharedMoney.Any() => Refusal.Conflict(Why.NothingToDivide),
        _ when state.FirstPass => null,
        var size => ProcedureCatalogue.Of(state.Terms.Procedure).Objection(size)
            ?? (size > Limits.Pile ? Refusal.Conflict(Why.PileTooLarge, size, Limits.Pile) : null),
    };

    public static void Advance(Decision decision) =>
        decision.AskEach(own => !own.Confirmed, new Prompt(MoveKind.ConfirmList));

    public Refusal? Decide(Decision decision, Mover mover) => decision.Accept(new ListConfirmed(mover.Party));
}

internal sealed record ListConfirmed(Party Party) : PublicEvent
{
    public override Rule When() => Rule.By(Party).In(Phase.List)
        .If(state => !state[Party].Confirmed, Why.OutOfTurn)
        .Unless(ConfirmList.Obstacle);

    public override IEnumerable<PublicEvent> Entails(SessionState before) => before switch
    {
        _ when !before[Party.Other()].Confirmed => [],
        { FirstPass: true } => [new FirstPassBegan(before.Items.ToDivide)],
        _ => [ProcedureCatalogue.Opening(before, before.Items.ToDivide)],
    };

    public override SessionState Apply(SessionState state) =>
        state.With(Party, own => own with { Confirmed = true, ConfirmedAt = state.Version });

    public override Phrase Tell(SessionState before) => Told.ListConfirmed.With(before.NameOf(Party));
}
