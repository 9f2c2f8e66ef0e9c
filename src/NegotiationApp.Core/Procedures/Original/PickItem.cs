namespace NegotiationApp.Core.Procedures.Original;

internal sealed record PickItem(int Item) : IMove
{
    public static MoveKind? RepliesTo => MoveKind.PickItem;

    public Refusal? Decide(Decision decision, Mover mover) =>
        mover.Prompt.Items!.Contains(Item)
            ? decision.Accept(new ItemPicked(mover.Party, Item))
            : Refusal.Conflict(RefusalCode.ItemNotLeft);
}

/// <summary>The item that a party has named in this turn, until the other has too.</summary>
internal sealed record Pick(int Item) : IProcedureState;

internal sealed record ItemPicked(Party Party, int Item) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state.WithSecrets(Party, own => own with { OfProcedure = new Pick(Item) });

    public override Phrase? Tell(object who, SessionState state) => EventCode.Named.With(who, state.Names([Item]));
}

/// <summary>Nobody has seen the pick yet, so nobody is told.</summary>
internal sealed record PickTakenBack(Party Party) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state.WithSecrets(Party, own => own with { OfProcedure = null });

    public override Phrase? Tell(object who, SessionState state) => EventCode.TookBack.With(who);
}
