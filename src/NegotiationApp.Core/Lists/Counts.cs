using NegotiationApp.Core.Items;

namespace NegotiationApp.Core.Lists;

/// <summary>Chooses how things that come in numbers are divided, in place of whatever was chosen before.</summary>
internal sealed record DivideCount(SeenItem Item, Counting Counting) : IListEdit
{
    public Refusal? Decide(Decision decision, Mover mover) => Item.Edit(decision, item =>
    {
        if (Count.Of(item.Id, decision.State.Items) is not { } count)
        {
            return Refusal.Conflict(RefusalCode.NotACount, item.Name);
        }

        if (item.PieceOf is not null && decision.Accept(new PiecesJoined(mover.By, item.Id)) is { } refusal)
        {
            return refusal;
        }

        var joined = decision.State.Items[count.Whole.Id];
        var whole = joined with { Place = Counting == Counting.InTurns ? Place.InTurns : Place.Divide };
        return (whole == joined ? null : decision.Accept(new ItemChanged(mover.By, whole))) ?? Counting switch
        {
            Counting.ByClaims => Pieces.ByClaims(decision, mover.By, whole),
            Counting.Singly => Pieces.Singly(decision, mover.By, whole),
            _ => null,
        };
    });
}

/// <summary>The pieces of a count become one line again.</summary>
/// <param name="Piece">Any of them.</param>
internal sealed record PiecesJoined(Party? By, int Piece) : ListEdited(By)
{
    public override Rule When() => WhileOpen()
        .If(state => Count.Of(Piece, state.Items) is { Lines: [{ PieceOf: { } whole }, ..] }
            && whole.Id > 0 && whole.Id < state.Items.NextId && state.Items.Find(whole.Id) is null)
        .Unless(state => Count.Of(Piece, state.Items)!.Lines
            .Select(piece => UnlessUndisputed(state, piece.Id) ?? UnlessAgreed(state, piece.Id))
            .FirstOrDefault(refusal => refusal is not null));

    public override PublicState Apply(PublicState state)
    {
        var count = Count.Of(Piece, state.Items)!;
        var rest = count.Lines.Aggregate(state.Items, (list, piece) => list.Replace(piece.Id, []));
        var whole = PutBack.Distinct(count.Whole, rest);
        return Noted(Edited(state, rest.Restore(whole), [whole]), [(whole, whole)], wasDivided: count.Counting)
            .WithBothSecrets(own => own with { Unseen = count.Lines.Aggregate(own.Unseen, (unseen, piece) => unseen.Without(piece.Id)) });
    }

    public override Phrase Tell(PublicState before) =>
        EventCode.PiecesJoined.With(before.NameOf(By), Count.Of(Piece, before.Items)!.Whole.CountedName);
}

internal sealed record SplitQuantity(SeenItem Item) : IListEdit
{
    public Refusal? Decide(Decision decision, Mover mover) =>
        Item.Edit(decision, item => Pieces.Singly(decision, mover.By, item));
}

/// <summary>Splits a line with a count into pieces, which may go to different sides.</summary>
internal static class Pieces
{
    private const int RoomForNumbers = 30;

    public static Refusal? Singly(Decision decision, Party? by, Item whole) =>
        whole.Quantity is < 2 or > Limits.SinglePieces
            ? Refusal.Conflict(RefusalCode.CannotSplit, Limits.SinglePieces)
            : Split(decision, by, whole, [.. Enumerable.Repeat((1, whole.AwardedTo), whole.Quantity)]);

    /// <summary>What is left over stays in the pile.</summary>
    public static Refusal? ByClaims(Decision decision, Party? by, Item whole)
    {
        var each = decision.State.Estate.WholeByClaims(whole.Quantity);
        (int Size, Party? Keeper)[] pieces =
            [(each.First, Party.First), (each.Second, Party.Second), (whole.Quantity - each.Sum(), null)];
        return Split(decision, by, whole with { Reserve = null }, [.. pieces.Where(piece => piece.Size > 0)]);
    }

    private static Refusal? Split(Decision decision, Party? by, Item whole, List<(int Size, Party? Keeper)> pieces)
    {
        var name = whole.PlainName[..Math.Min(whole.PlainName.Length, Limits.ItemName - RoomForNumbers)];

        // Whole questions go through the pieces one by one, so there each keeps its number in sight.
        var areAlike = decision.State.Setup.AsksShort || pieces.Exists(piece => piece.Keeper != whole.AwardedTo);
        ItemDraft Draft((int Size, Party? Keeper) piece, int at)
        {
            var first = 1 + pieces.Take(at).Sum(earlier => earlier.Size);
            var numbers = piece.Size == 1 ? $"{first}" : $"{first}–{first + piece.Size - 1}";
            return whole.ToDraft() with
            {
                Name = areAlike ? $"{name} ({numbers}/{whole.Quantity})" : $"{name} ({numbers} of {whole.Quantity})",
                Quantity = piece.Size,
                AwardedTo = piece.Keeper,
            };
        }

        var pieceOf = areAlike ? whole.PieceOf ?? new(whole.Id, whole.Name) : null;
        var units = ItemChecks.Admit([.. pieces.Select(Draft)], decision.State.Items);
        return units.Refusal ?? decision.Accept(new QuantitySplit(
            by, whole.Id, [.. units.Value.Select(unit => unit with { Photo = whole.Photo, PieceOf = pieceOf })]));
    }
}
