using static NegotiationApp.Ledger.Bundles.Party;

namespace NegotiationApp.Core.Tests;

public sealed class CountTests
{
    private const int Glasses = 1;

    private static readonly ItemDraft[] Others =
    [
        new("Sofa", 900), new("Table", 700), new("Bike", 600), new("Rug", 300), new("Desk", 400), new("Lamp", 80),
        new("Mirror", 120), new("Radio", 60),
    ];

    [Theory]
    [InlineData(12, 1, 1, 6, 6, 0)]
    [InlineData(13, 1, 1, 6, 6, 1)]
    [InlineData(200, 3, 2, 120, 80, 0)]
    [InlineData(2, 9, 1, 1, 0, 1)]
    public void Sharing_out_goes_by_the_claims(int count, int first, int second, int ada, int ben, int left)
    {
        var items = Open(count, first, second).Do(First, Divide(Glasses, Counting.ByClaims)).View().Items;

        int CountIn(Bundle side) => side.Select(id => items[id]).Where(line => line.PlainName == "Glass").Sum(line => line.Quantity);
        Assert.Equal((ada, ben, left), (CountIn(items.Awarded.First), CountIn(items.Awarded.Second), CountIn(items.ToDivide)));
    }

    [Fact]
    public void New_shares_share_out_again()
    {
        var table = Open(12).Do(First, Divide(Glasses, Counting.ByClaims));

        table.Do(Second, new Move { Kind = MoveKind.CorrectCase, Claims = [2, 1] });

        Assert.Equal(new ByParty<int>(8, 4), TheCount(table).Awarded);
    }

    [Fact]
    public void Any_way_can_follow_any_other_and_loses_nothing()
    {
        var listed = Open(13).View().Items[Glasses];
        foreach (var (before, after) in Enum.GetValues<Counting>().SelectMany(_ => Enum.GetValues<Counting>(), (a, b) => (a, b)))
        {
            var table = Open(13).Do(First, Divide(Glasses, before));
            table.Do(Second, Divide(TheCount(table).Lines[0].Id, after));

            Assert.Equal((after, listed), (TheCount(table).Counting, TheCount(table).Whole));
        }
    }

    [Fact]
    public void Pieces_that_the_other_party_never_saw_are_no_news_to_them()
    {
        var table = Open(12).Do(First, Divide(Glasses, Counting.Singly));

        table.Do(First, Divide(TheCount(table).Lines[0].Id, Counting.Together));

        Assert.False(table.View(Second).Own.Unseen.HasListChanges);
    }

    [Fact]
    public void The_other_party_can_put_back_what_was_shared_out()
    {
        var table = Open(13).Do(First, Divide(Glasses, Counting.ByClaims));

        table.Do(Second, new Move { Kind = MoveKind.PutBack, Item = Glasses });

        Assert.Equal(Open(13).View().Items, table.View().Items);
    }

    [Fact]
    public void Putting_back_a_putting_back_shares_out_again()
    {
        var putBack = new Move { Kind = MoveKind.PutBack, Item = Glasses };
        var table = Open(12).Do(First, Divide(Glasses, Counting.ByClaims)).Do(Second, putBack);
        Assert.Equal([Glasses], table.View(First).Own.Unseen.Lines.Keys);

        table.Do(First, putBack);

        Assert.Equal((Counting.ByClaims, 12), (TheCount(table).Counting, TheCount(table).Quantity));
    }

    [Fact]
    public void Many_cheap_pieces_give_no_sofa_a_title() =>
        Assert.Empty(Open(40).Do(First, Divide(Glasses, Counting.Singly)).View().Items.Titled());

    [Fact]
    public void A_single_thing_cannot_be_divided_by_number() =>
        Assert.Equal(RefusalCode.NotACount, Open(12).Try(First, Divide(2, Counting.InTurns)).Code);

    [Fact]
    public void Alike_things_are_named_by_their_number()
    {
        var view = Open(12).Do(First, Divide(Glasses, Counting.Singly)).View();

        Assert.Equal("Sofa and 4 × Glass", Words.English.Names([2, 11, 14, 15, 19], view.Items));
    }

    [Fact]
    public void Alike_things_are_never_weighed_against_each_other()
    {
        var asked = Enumerable.Range(1, 20).SelectMany(seed => ShortQuestionsOf(Played(seed))).ToList();

        Assert.Contains(asked, question => question.Bundle.Any(IsAGlass));
        Assert.DoesNotContain(asked, question => question.Bundle.Any(IsAGlass) && question.Rest.Any(IsAGlass));
    }

    [Fact]
    public void Twelve_single_glasses_take_about_as_many_questions_as_one_set()
    {
        int Asked(Counting way) => Enumerable.Range(1, 100).Sum(seed => ShortQuestionsOf(Played(seed, way)).Count());

        Assert.InRange(Asked(Counting.Singly), 1, Asked(Counting.Together) * 11 / 10);
    }

    private static bool IsAGlass(int id) => id > 1 + Others.Length;

    private static Count TheCount(Table table) => Assert.Single(Count.In(table.View().Items));

    private static Move Divide(int line, Counting way) => new() { Kind = MoveKind.DivideCount, Item = line, Counting = way };

    private static Table Open(int count, int first = 1, int second = 1, int seed = 1) => new(
        new NewSession
        {
            Parties = ["Ada", "Ben"],
            Items = [new("Glass", 15, "Kitchen", count, "From Venice"), .. Others],
            Claims = [first, second],
            Questions = Questions.Short,
        },
        seed);

    private static Table Played(int seed, Counting way = Counting.Singly)
    {
        var table = Open(12, seed: seed).Do(First, Divide(Glasses, way));
        var random = new Random(seed);
        Taste Someone(int glass) => Taste.Adding(
            [12 * glass, .. Others.Select(thing => (int)thing.Value * random.Next(1, 4)), .. Enumerable.Repeat(glass, 12)]);
        var tastes = new Case(Someone(15 * random.Next(1, 4)), Someone(15 * random.Next(1, 4)));
        table.Players = ByParty.Each(party => new SimulatedParty(tastes, party, Hint.Stars, seed));
        return table.Play();
    }

    private static IEnumerable<Answer> ShortQuestionsOf(Table table) => table.State.Secrets.SelectMany(own => own.ShortAnswers);
}
