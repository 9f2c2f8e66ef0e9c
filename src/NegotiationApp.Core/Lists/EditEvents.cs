using NegotiationApp.Core.Items;

namespace NegotiationApp.Core.Lists;

/// <summary>A change to the list.</summary>
internal abstract record ListEdited(Party? By) : PublicEvent
{
    protected Rule WhileOpen(Standing? standing = null) =>
        Rule.By(By, standing ?? Standing.Editing).In([Phase.List], RefusalCode.ListConfirmed);

    protected Rule WhileListed(int item, Standing? standing = null) => WhileOpen(standing)
        .If(state => state.Items.Find(item) is not null, RefusalCode.NoSuchItem)
        .Unless(state => ItemChecks.CheckLots(Apply(state).Items));

    protected PublicState Edited(PublicState state, ItemList list, IEnumerable<Item> touched) =>
        state.WithListChanged(list, touched, By);

    protected static Refusal? UnlessUndisputed(PublicState state, int item) =>
        state.DisputeOn(item) is null ? null : Refusal.Conflict(RefusalCode.LineIsDisputed, state.Items[item].Name);

    /// <summary>What both agreed through an option, one of them cannot change alone.</summary>
    protected static Refusal? UnlessAgreed(PublicState state, int item) =>
        state.Options.Agreed.Contains(item) && item != state.JustSettledLine
            ? Refusal.Conflict(RefusalCode.AgreedByOption, state.Items[item].Name)
            : null;

    /// <summary>Notes each line as unseen for whoever is seated and did not make the change.</summary>
    protected PublicState Noted(
        PublicState state, IEnumerable<(Item? Was, Item? Now)> lines, Bundle? units = null, Counting? wasDivided = null)
    {
        Unseen Note(Unseen unseen, Party party, Item? was, Item? now) =>
            (was ?? now)!.Id is var id && (party == By || id == state.JustSettledLine)
                ? unseen.Without(id)
                : unseen.With(new LineChange(id, was, By, state.Version) { Units = units ?? Bundle.Empty, WasDivided = wasDivided }, now);

        var lookers = Parties.Both.Where(party => state.Phase == Phase.List && state.Seats[party].TakenAt is not null);
        return lookers.Aggregate(state, (next, party) => next.WithSecrets(party, own => own with
        {
            Unseen = lines.Aggregate(own.Unseen, (unseen, line) => Note(unseen, party, line.Was, line.Now)),
        }));
    }
}

internal sealed record ItemsAdded(Party? By, IReadOnlyList<Item> Items) : ListEdited(By)
{
    public override Rule When() =>
        WhileOpen().Unless(state =>
            ItemChecks.CheckAdded(state.Items, Items) ?? ItemChecks.CheckAmounts(Items, state.Setup.Currency));

    // The first pass is switched on only by the edit that crosses the limit, so that it stays off if someone turns it
    // off.
    public override IEnumerable<PublicEvent> Entails(PublicState before) =>
        before is { Phase: Phase.List, FirstPass: false, Setup.OnThePages: true, Items.ToDivide.Count: <= Limits.LongList }
            && before.Items.Add(Items).ToDivide.Count > Limits.LongList
            ? [new FirstPassCameOn()]
            : [];

    public override PublicState Apply(PublicState state) =>
        Noted(Edited(state, state.Items.Add(Items), Items), Items.Select(item => ((Item?)null, (Item?)item))) with
        {
            Photos = state.Photos.Union(Items.Select(item => item.Photo).OfType<string>()),
        };

    public override Phrase Tell(PublicState before) => EventCode.ItemsAdded.With(
        before.NameOf(By),
        Items.Count > 4 ? PhraseCode.Items.With(Items.Count) : new Series([.. Items.Select(item => item.Name)]));
}

internal sealed record ItemChanged(Party? By, Item Item) : ListEdited(By)
{
    public override Rule When() => WhileListed(Item.Id, Standing.Anyone)
        .Unless(state => ItemChecks.CheckAmounts([Item], state.Setup.Currency))
        .Unless(state => Substance(Item) == Substance(state.Items[Item.Id]) ? null : UnlessUndisputed(state, Item.Id))
        .Unless(state => GoesAsBefore(state.Items[Item.Id]) ? null : UnlessAgreed(state, Item.Id))
        // A photo may still be on its way when a pause begins.
        .Unless(state =>
            Item.Photo is { } photo && !state.Photos.Contains(photo) ? null : Standing.Editing.Check(state, By));

    public override PublicState Apply(PublicState state) =>
        Noted(Edited(state, state.Items.Change(Item), [Item]), [(state.Items[Item.Id], Item)]) with
        {
            Photos = Item.Photo is { } photo ? state.Photos.Add(photo) : state.Photos,

            // An edit to a confirmed list had both parties' consent, which ends any dispute about that line.
            Disputes = state.Phase == Phase.List || Substance(Item) == Substance(state.Items[Item.Id])
                ? state.Disputes
                : state.Disputes.RemoveAll(
                    dispute => dispute.Item is { } id
                        && (id == Item.Id || (state.Items[id].PartOf == Item.Id && Item.Place != Place.Apart))),
        };

    public override Phrase Tell(PublicState before)
    {
        var was = before.Items[Item.Id];
        var changes = ItemChanges.Between(was, Item, before.Estate, before.Setup.Names);
        return EventCode.ItemChanged.With(before.NameOf(By), was.Name, changes);
    }

    private static Item Substance(Item line) =>
        line with { Name = "", Category = null, Notes = null, Photo = null, ValueSource = null, ValuedOn = null };

    private bool GoesAsBefore(Item was) =>
        Item.GoesAs(was) && (Item.Price, Item.Deferred) == (was.Price, was.Deferred) && Line.Of(Item).CanHeadALot;
}

internal sealed record ItemRemoved(Party? By, int Item) : ListEdited(By)
{
    public override Rule When() =>
        WhileListed(Item).Unless(state => UnlessUndisputed(state, Item) ?? UnlessAgreed(state, Item));

    public override PublicState Apply(PublicState state)
    {
        var list = state.Items.Replace(Item, []);
        var lines = state.Items.Lot(Item).Select(line => ((Item?)line, line.Id == Item ? null : list[line.Id]));
        return Noted(Edited(state, list, []), lines);
    }

    public override Phrase Tell(PublicState before) =>
        EventCode.ItemRemoved.With(before.NameOf(By), before.Items[Item].Name);
}

/// <summary>A line with a count becomes pieces, which may go to different sides.</summary>
internal sealed record QuantitySplit(Party? By, int Item, IReadOnlyList<Item> Units) : ListEdited(By)
{
    public override Rule When() =>
        WhileListed(Item).Unless(state => UnlessUndisputed(state, Item)
            ?? UnlessAgreed(state, Item)
            ?? ItemChecks.CheckAdded(state.Items, Units)
            ?? ItemChecks.CheckAmounts(Units, state.Setup.Currency));

    public override PublicState Apply(PublicState state) => Noted(
        Edited(state, state.Items.Replace(Item, Units), Units),
        [(state.Items[Item], null)],
        Bundle.Of(Units.Select(unit => unit.Id)));

    public override Phrase Tell(PublicState before) => Units.All(unit => unit.AwardedTo == before.Items[Item].AwardedTo)
        ? EventCode.QuantitySplit.With(before.NameOf(By), before.Names([Item]))
        : EventCode.SharedOut.With(before.NameOf(By), before.Names([Item]), new Count(Units).Told(before.Setup.Names));
}

internal sealed record FirstPassSet(Party? By, bool On) : ListEdited(By)
{
    public override Rule When() => WhileOpen();

    public override PublicState Apply(PublicState state) => Edited(state, state.Items, []) with { FirstPass = On };

    public override Phrase Tell(PublicState before) =>
        (On ? EventCode.FirstPassOn : EventCode.FirstPassOff).With(before.NameOf(By));
}

internal sealed record FirstPassCameOn : PublicEvent
{
    public override Rule When() => Rule.OnlyAsConsequence;

    public override PublicState Apply(PublicState state) => state with { FirstPass = true };

    public override Phrase Tell(PublicState before) => EventCode.FirstPassCameOn.With(Limits.LongList);
}
