namespace NegotiationApp.Core.Procedures.Original;

internal sealed record PickItem(int Item) : IMove
{
    public static MoveKind? RepliesTo => MoveKind.PickItem;

    public Refusal? Decide(Decision decision, Mover mover) =>
        mover.Prompt.Items!.Contains(Item)
            ? decision.Accept(new ItemPicked(mover.Party, Item))
            : Refusal.Conflict(RefusalCode.ItemNotLeft);
}

internal sealed record ItemPicked(Party Party, int Item) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) => state.With(Party, own => own with { Pick = Item });

    public override Phrase? Tell(object who, SessionState state) => EventCode.Named.With(who, state.Names([Item]));
}
