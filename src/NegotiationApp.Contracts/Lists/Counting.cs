using System.Text.Json.Serialization;

namespace NegotiationApp.Contracts.Lists;

/// <summary>How things that come in numbers are divided.</summary>
[JsonConverter(typeof(CamelCase<Counting>))]
internal enum Counting
{
    Together,
    ByClaims,
    InTurns,
    Singly,
}

/// <summary>A line with a count, or else the pieces that it has been split into.</summary>
internal sealed record Count(IReadOnlyList<Item> Lines)
{
    public int Quantity => Lines.Sum(line => line.Quantity);

    public ByParty<int> Awarded =>
        ByParty.Each(party => Lines.Where(line => line.AwardedTo == party).Sum(line => line.Quantity));

    public Counting Counting => Lines switch
    {
        [{ Place: Place.InTurns }] => Counting.InTurns,
        [{ PieceOf: null }] => Counting.Together,
        _ => Lines.Any(piece => piece.AwardedTo is not null) ? Counting.ByClaims : Counting.Singly,
    };

    /// <summary>All of it as one line of the pile.</summary>
    public Item Whole => Lines[0] with
    {
        Id = Lines[0].WholeId,
        Name = Lines[0].PlainName,
        Quantity = Quantity,
        Place = Place.Divide,
        AwardedTo = null,
        PieceOf = null,
    };

    /// <summary>Those that are still to be divided, and that nothing else goes with.</summary>
    public static List<Count> In(ItemList items) =>
    [
        .. items
            .Where(item => IsOpen(item, items))
            .GroupBy(item => item.WholeId)
            .Select(lines => new Count([.. lines]))
            .Where(count => count.Quantity > 1),
    ];

    public static Count? Of(int line, ItemList items) => In(items).Find(count => count.Lines.Any(each => each.Id == line));

    /// <summary>"6 for Ada, 6 for Ben, and 1 left to divide".</summary>
    public static Phrase Told(ByParty<int> each, int all, ByParty<string> names) =>
        (each.Sum() == all ? PhraseCode.SoManyEach : PhraseCode.SoManyEachAndARest)
        .With(each.First, names.First, each.Second, names.Second, all - each.Sum());

    public Phrase Told(ByParty<string> names) => Told(Awarded, Quantity, names);

    private static bool IsOpen(Item item, ItemList items) =>
        item is { PieceOf: not null } or { Quantity: > 1, AwardedTo: null }
        && item.Place is Place.Divide or Place.InTurns
        && items.LineOf(item.Id) is Thing { GoesWith: null }
        && items.Lot(item.Id).Count() == 1;
}
