using NegotiationApp.Core.Settlement;

namespace NegotiationApp.Core.Past;

/// <summary>What followed from a change to a confirmed list, up to format 3.</summary>
internal sealed class EarlierRelisting(PublicState state, ItemList now)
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

    public Refusal? Objection()
    {
        var moved = Changed.Where(id => state.Parts.Held.Contains(id) && !StaysWithItsHolder(was[id], now[id]));
        return moved.Select(id => Refusal.Conflict(RefusalCode.AlreadyHeld, was[id].Name)).FirstOrDefault()
            ?? (Joining.Count > 0 && state.InPlay.Count >= Limits.Pile
                ? Refusal.Conflict(RefusalCode.PileFull, Limits.Pile)
                : null);
    }

    /// <param name="keepsSplit">
    /// After a split, a thing that joins is a new part. Before one, it makes another pile, on which play starts again.
    /// </param>
    public IEnumerable<PublicEvent> Consequences(bool keepsSplit)
    {
        var relisted = After;
        if (Changed.Count > 0)
        {
            var things = new ThingsRelisted(Leaving | Joining, WithOtherLots, [.. Repricings()]);
            yield return things;
            relisted = Rulebook.Of(state).Apply(things, After);
        }

        if (keepsSplit && Joining.Count > 0)
        {
            yield return new SplitKept();
            yield return PileSet.On(state, Joining);
        }
        else if (state is { Phase: Phase.Settled, Outcome: { } outcome } && Joining.Count == 0)
        {
            yield return EarlierOutcomes.Restated(relisted, outcome);
        }
        else if (UpsetsPlay)
        {
            yield return PileSet.On(state, (state.Play.Pile - Leaving) | Joining);
        }
    }

    private static IEnumerable<(int, int)> Units(ItemList list, int thing) =>
        list.Lot(thing).Where(line => line.Value is not < 0).Select(line => (line.Id, line.Quantity));

    private static bool StaysWithItsHolder(Item before, Item after) =>
        Line.Of(after).CanHeadALot && (before.Place, before.AwardedTo) == (after.Place, after.AwardedTo);

    /// <summary>
    /// How much more each thing that has gone to someone counts for, beyond what the list adds by itself.
    /// </summary>
    private IEnumerable<ItemAmount> Repricings() =>
        (Changed & state.Parts.Held)
            .Select(id => new ItemAmount(id, Repricing(id)))
            .Where(change => change.Amount != 0);

    // A bid was for the whole thing, so a changed loan always changes what is owed. A changed listed value does so only
    // if the thing went at that value.
    private decimal Repricing(int thing)
    {
        var part = state.Parts.Holding(thing)!;
        var byLoans = was.OwedOn(thing) - now.OwedOn(thing);
        if (!state.Parts.Priced.Contains(thing))
        {
            return byLoans == 0 ? 0 : byLoans + now.ShortfallOf(thing) - was.ShortfallOf(thing);
        }

        var wasTheListedValue = part.AtListed.Contains(thing) || part.AtReserve.Contains(thing);
        return (wasTheListedValue ? now.ValueOf(thing) - was.ValueOf(thing) : null) ?? byLoans;
    }
}
