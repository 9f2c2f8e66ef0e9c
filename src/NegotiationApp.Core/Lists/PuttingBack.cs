using NegotiationApp.Core.Items;

namespace NegotiationApp.Core.Lists;

/// <summary>Makes a line again what it was when this party last looked.</summary>
internal sealed record PutBack(SeenItem Line) : IMove
{
    public Refusal? Decide(Decision decision, Mover mover)
    {
        var (state, unseen) = (decision.State, decision.State.Secrets[mover.Party].Unseen.Lines);
        return unseen.GetValueOrDefault(Line.Id) switch
        {
            _ when state.Phase != Phase.List => Refusal.Conflict(RefusalCode.ListConfirmed),
            null => Refusal.Conflict(RefusalCode.NothingToPutBack),
            var change when change.Version > Line.Version =>
                Refusal.Conflict(RefusalCode.EditedMeanwhile, state.Items[Line.Id].Name),
            var change => Events(change, unseen.Values, decision, mover.Party)
                    .Select(decision.Accept)
                    .FirstOrDefault(refusal => refusal is not null)
                ?? (change.WasDivided is { } way ? new DivideCount(new(Line.Id, null), way).Decide(decision, mover) : null),
        };
    }

    // Lazy on purpose: each event is built from the state that the one before left.
    private static IEnumerable<PublicEvent> Events(
        LineChange change, IEnumerable<LineChange> all, Decision decision, Party by)
    {
        ItemList List() => decision.State.Items;
        var lot = change.Units.SelectMany(List().Lot).Concat(all.Select(each => each.Was).OfType<Item>())
            .Where(line => line.PartOf is { } head && (head == change.Item || change.Units.Contains(head)))
            .DistinctBy(line => line.Id)
            .ToList();
        bool IsStillAPiece(int unit) => Count.Of(unit, List()) is { Lines: [{ PieceOf: not null }, ..] };
        if (change.Units.FirstOrDefault(IsStillAPiece) is > 0 and var piece)
        {
            yield return new PiecesJoined(by, piece);
        }

        foreach (var unit in change.Units.Where(unit => List().Find(unit) is not null))
        {
            yield return new ItemRemoved(by, unit);
        }

        if (List().Find(change.Item) is { } line && line == change.Was)
        {
            yield break;
        }

        if (List().Find(change.Item) is not null)
        {
            yield return change.Was is null
                ? new ItemRemoved(by, change.Item)
                : new ItemChanged(by, Distinct(change.Was, List()));
        }
        else if (change.Was is { } removed)
        {
            yield return new ItemRestored(by, Distinct(removed, List()));

            // A loan that lost its thing goes with it again.
            foreach (var part in lot.Where(part => List().Find(part.Id) is { PartOf: null }))
            {
                yield return new ItemChanged(by, Distinct(part with { PartOf = removed.Id }, List()));
            }
        }
    }

    internal static Item Distinct(Item line, ItemList list) => line with
    {
        Name = new DistinctNames(list.Where(other => other.Id != line.Id).Select(other => other.Name)).Take(line.Name),
    };
}

internal sealed record ItemRestored(Party? By, Item Item) : ListEdited(By)
{
    public override Rule When() => WhileOpen()
        .If(state => Item.Id > 0 && Item.Id < state.Items.NextId && state.Items.Find(Item.Id) is null)
        .If(
            state => state.Items.Count < Limits.Items,
            Refusal.Invalid(RefusalCode.TooManyItems, Limits.Items + 1, Limits.Items))
        .Unless(
            state => ItemChecks.CheckLots(state.Items.Restore(Item))
                ?? ItemChecks.CheckAmounts([Item], state.Setup.Currency));

    public override PublicState Apply(PublicState state) =>
        Noted(Edited(state, state.Items.Restore(Item), [Item]), [(null, Item)]);

    public override Phrase Tell(PublicState before) => EventCode.ItemRestored.With(before.NameOf(By), Item.Name);
}

/// <param name="Version">That of the view which they looked at. What came later stays unseen.</param>
internal sealed record SeeChanges(int Version) : IMove
{
    public static Standing Standing => Standing.PartyAnyTime;

    public Refusal? Decide(Decision decision, Mover mover) => decision.Accept(new ChangesSeen(mover.Party, Version));
}

internal sealed record ChangesSeen(Party Party, int Version) : PrivateEvent(Party)
{
    public override SessionState Apply(SessionState state) =>
        state.WithSecrets(Party, own => own with { Unseen = own.Unseen.After(Version) });
}
