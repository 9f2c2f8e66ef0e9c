using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Agreeing;

/// <summary>What follows when a confirmed list changes: as little as the change allows.</summary>
internal sealed class Relisting(PublicState state, ItemList now)
{
    private readonly ItemList was = state.Items;

    /// <summary>
    /// Things that have to be divided from now on. One that the bids could not settle comes back with a value.
    /// </summary>
    public Bundle Joining => (now.ToDivide - was.ToDivide) | Bundle.Of(state.Parts.All
        .Where(part => part.RestsOn == PartBasis.Bids)
        .SelectMany(part => part.Unsettled & now.ToDivide)
        .Where(id => now.ValueOf(id) is not null));

    /// <summary>Whether the pile, or what its things are worth, is other than the parties have been judging.</summary>
    public bool UpsetsPlay => Joining.Count > 0
        || (Leaving | WithOtherLots).Overlaps(state.OnTheTable)
        || After.ToBidOnFirst(state.Play.Pile) != state.ToBidOnFirst(state.Play.Pile);

    private PublicState After => state with { Items = now };

    private Bundle Leaving => was.ToDivide - now.ToDivide;

    private Bundle Changed => Bundle.Of(now.Where(line => line.Id >= was.NextId || line != was[line.Id])
        .SelectMany(line => new[] { line.PartOf ?? line.Id, was.Find(line.Id)?.PartOf ?? line.Id })
        .Where(id => id < was.NextId));

    /// <summary>Things that have other loans, another quantity, or other things going with them.</summary>
    private Bundle WithOtherLots => Bundle.Of(Changed.Where(id =>
        now.OwedOn(id) != was.OwedOn(id) || !Units(now, id).SequenceEqual(Units(was, id))));

    /// <summary>Awarded things that a change had taken into a part, and that the list now places afresh.</summary>
    private Bundle Reawarded =>
        Bundle.Of((Changed & state.Parts.Held & was.Awarded.Together()).Where(id => !StaysWithItsHolder(id)));

    public static bool IsOpen(Phase phase) =>
        phase is not (Phase.List or Phase.FirstPass or Phase.Picks or Phase.Signed or Phase.Ended);

    public static Refusal? UnlessOpen(PublicState state) => IsOpen(state.Phase)
        ? null
        : Refusal.Conflict(state.Phase == Phase.List ? RefusalCode.ListStillOpen : RefusalCode.NoLateItemNow);

    public Refusal? Objection()
    {
        var moved = (Changed & state.Parts.Held) - Reawarded;
        var inALot = (Changed & state.Facts.AtAPrice).Where(id => !Members(now, id).SequenceEqual(Members(was, id)));
        return moved.Where(id => !StaysWithItsHolder(id))
            .Select(id => Refusal.Conflict(RefusalCode.AlreadyHeld, was[id].Name))
            .Concat(inALot.Select(id => Refusal.Conflict(RefusalCode.LotHasAPrice, was[id].Name)))
            .FirstOrDefault()
            ?? (Joining.Count > 0 && state.InPlay.Count >= Limits.Pile
                ? Refusal.Conflict(RefusalCode.PileFull, Limits.Pile)
                : null);
    }

    /// <summary>
    /// After a split, a thing that joins is a new part. Before one, it makes another pile, on which play starts again.
    /// </summary>
    public IEnumerable<PublicEvent> Consequences()
    {
        var relisted = After;

        // Any new line can change what a bid would cost.
        if (Changed.Count > 0 || state.Phase == Phase.Bids)
        {
            var things = new ThingsRelisted(Leaving | Joining | Reawarded, WithOtherLots, [.. Recounted()]);
            yield return things;
            relisted = things.Apply(After);
        }

        if (state.Phase == Phase.Settled && Joining.Count > 0)
        {
            yield return new SplitKept();
            yield return PileSet.On(state, Joining);
        }
        else if (state.Phase == Phase.Settled)
        {
            yield return Outcomes.Restated(relisted, state.Outcome!);
        }
        else if (UpsetsPlay)
        {
            yield return PileSet.On(state, (state.Play.Pile - Leaving) | Joining);
        }
    }

    private static IEnumerable<(int, int)> Units(ItemList list, int thing) =>
        list.Lot(thing).Where(line => !line.IsLoan).Select(line => (line.Id, line.Quantity));

    // A loan is no part of what was priced, even if it has just become a debt, or was one.
    private IEnumerable<int> Members(ItemList list, int thing) =>
        list.Lot(thing).Select(line => line.Id).Where(id => was.Find(id)?.IsLoan is not true && !now[id].IsLoan);

    private bool StaysWithItsHolder(int thing) =>
        now.LineOf(thing).CanHeadALot && now[thing].GoesAs(was[thing]);

    /// <summary>How much more each thing that has gone to someone counts for, shortfalls apart.</summary>
    private IEnumerable<ItemAmount> Recounted()
    {
        decimal Counted(PublicState at, int thing) => LedgerEntries
            .ChargesFor(at.Facts, thing, state.Parts.Bundles.HolderOf(thing)!.Value)
            .Where(charge => charge.Reason != EntryReason.Shortfall)
            .Sum(charge => charge.Amount);

        return ((Changed & state.Parts.Held) - Reawarded)
            .Select(id => new ItemAmount(id, Counted(After, id) - Counted(state, id)))
            .Where(change => change.Amount != 0);
    }
}
