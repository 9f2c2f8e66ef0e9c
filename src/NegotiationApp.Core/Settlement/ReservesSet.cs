namespace NegotiationApp.Core.Settlement;

/// <summary>
/// Things get their reserve as the list is confirmed, or lose it when both choose questions after all.
/// </summary>
internal sealed record ReservesSet(Bundle Things, bool On) : PublicEvent
{
    /// <summary>
    /// Worked out at the last moment, since what outweighs the rest changes as the list is corrected.
    /// </summary>
    public static ReservesSet? ByDefault(PublicState state)
    {
        if (!state.Setup.Reserves)
        {
            return null;
        }

        var (items, pile) = (state.Items, state.Items.ToDivide);
        var largest = BlockForeseen.Outweighing(state, pile);
        var large =
            pile.Where(id => items[id] is { Reserve: null, Value: > 0 } && (id == largest || items.OwedOn(id) > 0));
        return Bundle.Of(large) is { Count: > 0 } things ? new(things, On: true) : null;
    }

    public override Rule When() => Rule.OnlyAsConsequence;

    public override PublicState Apply(PublicState state) =>
        state with { Items = Things.Aggregate(state.Items, (list, id) => list.Change(list[id] with { Reserve = On })) };

    public override Phrase Tell(PublicState before) =>
        (On ? EventCode.ReservesSet : EventCode.ReservesLifted).With(before.Names(Things));
}
