using NegotiationApp.Core.Items;

namespace NegotiationApp.Core.Lists;

/// <summary>Raises a dispute, replies to one, or changes one's own position in it.</summary>
internal sealed record DisputeLine(SeenItem Line, Position Position) : IMove
{
    public Refusal? Decide(Decision decision, Mover mover) => Line.Edit(decision, line =>
        decision.Accept(
            new LineDisputed(mover.Party, line.Id, Position with { Reason = TextChecks.OrNull(Position.Reason) })));
}

internal sealed record Concede(SeenItem Line, Concession Concession) : IMove
{
    public Refusal? Decide(Decision decision, Mover mover) =>
        Line.Edit(decision, line => decision.Accept(new DisputeConceded(mover.Party, line.Id, Concession)));
}

internal sealed record LineDisputed(Party Party, int Item, Position Position) : PublicEvent
{
    public override Rule When() => Rule.By(Party).In([Phase.List], RefusalCode.ListConfirmed)
        .If(state => state.Items.Find(Item) is not null, RefusalCode.NoSuchItem)
        .If(
            state => state.Disputes.Count < Limits.Disputes || state.DisputeOn(Item) is not null,
            RefusalCode.TooManyDisputes)
        .Unless(
            state => TextChecks.Required(Position.Reason, PhraseCode.YourReason, Limits.Reason) ?? Objection(state));

    public override PublicState Apply(PublicState state)
    {
        var (line, earlier) = (state.Items[Item], state.DisputeOn(Item));
        var dispute = earlier?.By == Party.Other()
            ? earlier with { Reply = Position, MidpointOfferedBy = null }
            : new Dispute(Item, line.Name, Party, Position, Position.In(line)) { Reply = earlier?.Reply };
        var seen = state.WithSecrets(Party, own => own with { Unseen = own.Unseen.Without(Item) });
        var lastEdit = state.Edits.GetValueOrDefault(Item) ?? new ItemEdit(Party, 0) { IsOnlyDisputed = true };
        return seen.WithListChanged(state.Items, touched: [], Party) with
        {
            Edits = state.Edits.SetItem(Item, lastEdit with { Version = state.Version }),
            Disputes = earlier is null ? state.Disputes.Add(dispute) : state.Disputes.Replace(earlier, dispute),
        };
    }

    public override Phrase Tell(PublicState before) => EventCode.LineDisputed.With(
        before.NameOf(Party), before.Items[Item].Name, Positions.Of(Position, before.Estate, before.Setup.Names));

    private Refusal? Objection(PublicState state)
    {
        var (line, earlier) = (state.Items[Item], state.DisputeOn(Item));
        var theirs = earlier?.PositionOf(Party.Other());
        return Position switch
        {
            _ when new object?[] { Position.Value, Position.Place, Position.Exists }.Count(said => said is not null) != 1 =>
                Refusal.Missing("position", Expected.Position),
            { Place: not (null or Place.Divide or Place.BelongsToFirst or Place.BelongsToSecond) } =>
                Refusal.Missing("position", Expected.Position),
            { Place: not null } when line is { PartOf: not null } or { CreditTo: not null } =>
                Refusal.Invalid(RefusalCode.NoOwnerToDispute, line.Name),
            _ when earlier is not null && !Position.IsAboutTheSameAs(earlier.Claim) =>
                Refusal.Conflict(RefusalCode.DisputedOtherwise, line.Name),
            _ when Position.Onto(line) == (theirs is null ? line : theirs.Onto(line)) =>
                Refusal.Invalid(RefusalCode.NoDifference, line.Name),
            _ => DisputeConceded.Objection(state, Position.Onto(line)),
        };
    }
}

/// <summary>
/// One party gives way. Taking the other's position ends the dispute at once; the midpoint needs both to choose it.
/// </summary>
internal sealed record DisputeConceded(Party Party, int Item, Concession Concession) : PublicEvent
{
    /// <summary>Why a line cannot stand on the list like this.</summary>
    public static Refusal? Objection(PublicState state, Item? line) => line is null
        ? null
        : ItemChecks.Revise(line, line.ToDraft(), state.Items).Refusal
            ?? ItemChecks.CheckAmounts([line], state.Setup.Currency);

    public override Rule When() => Rule.By(Party).In([Phase.List], RefusalCode.ListConfirmed)
        .If(state => state.DisputeOn(Item) is not null && Enum.IsDefined(Concession), RefusalCode.NotDisputed)
        .If(
            state =>
                Concession == Concession.Theirs || state.DisputeOn(Item)!.Midpoint(state.Estate.Currency) is not null,
            RefusalCode.NoMidpoint)
        .Unless(state => Objection(state, Agreed(state).Onto(state.Items[Item])));

    public override IEnumerable<PublicEvent> Entails(PublicState before) => Agreed(before).Onto(before.Items[Item]) switch
    {
        var line when !Ends(before) || line == before.Items[Item] => [],
        null => [new ItemRemoved(Party, Item)],
        var line => [new ItemChanged(Party, line)],
    };

    public override PublicState Apply(PublicState state)
    {
        var dispute = state.DisputeOn(Item)!;
        return Ends(state)
            ? state.WithListChanged(state.Items, touched: [], Party).Telling(Party.Other()) with
            {
                JustSettledLine = Item,
                Disputes = state.Disputes.Remove(dispute),
            }
            : state with { Disputes = state.Disputes.Replace(dispute, dispute with { MidpointOfferedBy = Party }) };
    }

    public override Phrase Tell(PublicState before) => (Ends(before) ? EventCode.DisputeEnded : EventCode.MidpointOffered).With(
        before.NameOf(Party), before.Items[Item].Name, Positions.Of(Agreed(before), before.Estate, before.Setup.Names));

    private bool Ends(PublicState state) =>
        Concession == Concession.Theirs || state.DisputeOn(Item)!.MidpointOfferedBy == Party.Other();

    private Position Agreed(PublicState state) => Concession == Concession.Theirs
        ? state.DisputeOn(Item)!.PositionOf(Party.Other())
        : new() { Value = state.DisputeOn(Item)!.Midpoint(state.Estate.Currency) };
}

/// <summary>
/// What is still disputed when both confirm the list is left as not settled, with all that goes with it.
/// </summary>
internal sealed record DisputesLeft(Bundle Lines) : PublicEvent
{
    public static DisputesLeft? In(PublicState state) =>
        Bundle.Of(state.Disputes.Select(dispute => dispute.Item).OfType<int>().Select(id => state.Items[id].PartOf ?? id))
            is { Count: > 0 } lines
            ? new(lines)
            : null;

    /// <summary>A line as it was before it was left, unless both have corrected it since.</summary>
    public static Item? Original(PublicState state, Item line) =>
        state.LeftInDispute.Find(original => Apart(original) == line);

    public override Rule When() => Rule.OnlyAsConsequence;

    public override PublicState Apply(PublicState state) => state with
    {
        Items = Lines.Aggregate(state.Items, (list, id) => list.Change(Apart(list[id]))),
        LeftInDispute = [.. Lines.Select(id => state.Items[id])],
    };

    public override Phrase Tell(PublicState before) => EventCode.DisputesLeft.With(before.Names(Lines));

    // A credit is money that one party wants back, not an asset. Listed as unsettled, it would inflate the estate.
    private static Item Apart(Item line) => line with
    {
        Place = Place.Apart,
        AwardedTo = null,
        Price = null,
        Deferred = null,
        Reserve = line.Reserve is false ? false : null,
        CreditTo = null,
        Value = line.CreditTo is null ? line.Value : null,
    };
}
