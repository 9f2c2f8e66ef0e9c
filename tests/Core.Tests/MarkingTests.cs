namespace Core.Tests;

/// <summary>Marking options in private.</summary>
public class MarkingTests
{
    private static readonly OptionThing[] Fates = [new(1) { AwardedTo = First }, new(1) { AwardedTo = Second }, new(1) { Place = Place.Sell }];

    [Fact]
    public void The_option_whose_worse_place_is_best_is_taken()
    {
        var (table, ids) = WithThree();
        table.Mark(First, ids[0], ids[2], ids[1]).Mark(Second, ids[1], ids[2], ids[0]);
        Assert.Equal(Place.Sell, table.State.Items[1].Place);
    }

    [Fact]
    public void A_coin_breaks_a_tie()
    {
        var keepers = Enumerable.Range(0, 20).Select(seed =>
        {
            var (table, ids) = WithThree(seed);
            return table.Mark(First, ids[0], ids[1]).Mark(Second, ids[1], ids[0]).State.Items[1].AwardedTo;
        });
        Assert.Equal([First, Second], keepers.Distinct().Order());
    }

    [Fact]
    public void Three_times_with_none_in_common_end_the_marking()
    {
        var (table, ids) = WithThree();
        for (var time = 0; time < 3; time++)
        {
            Assert.Null(table.Mark(First, ids[0]).Mark(Second).View(First).Own.Marks);
        }

        Assert.Equal(RefusalCode.TooManyMarkings, table.Try(First, new Move { Kind = MoveKind.MarkOptions, OptionIds = ids }).Code);
    }

    [Fact]
    public void Nobody_else_can_tell_what_was_marked_even_after_a_lapse()
    {
        string Seen(int count)
        {
            var (table, ids) = WithThree();
            return table.Mark(First, ids[..count]).Do(null, Revalue(500_000)).Mark(First, ids[..count]).Mark(Second).SeenByOthersThan(First);
        }

        Assert.Single(new[] { 0, 1, 3 }.Select(Seen).Distinct());
    }

    [Fact]
    public void Marks_lapse_when_the_sums_change()
    {
        var (table, ids) = WithThree();
        table.Mark(First, ids).Do(null, Revalue(500_000)).Mark(Second, ids);
        Assert.Equal((false, null), (table.View().Parties.First.HasMarked, table.State.Items[1].AwardedTo));
    }

    [Fact]
    public void Marks_outlast_a_new_option_and_a_new_chair()
    {
        var (table, ids) = WithThree();
        table.Mark(First, ids[0]).Do(null, new Move { Kind = MoveKind.AddItems, Drafts = [new("Chair", 50)] }).Save(new() { Claims = [3, 2] });
        Assert.Equal(First, table.Mark(Second, ids[0]).State.Items[1].AwardedTo);
    }

    [Fact]
    public void Marks_lapse_with_bids_a_split_a_signature_and_a_new_holder_of_the_seat()
    {
        Func<Table, Table>[] steps =
        [
            table => table.Agree(WayOut.PaymentForItems),
            table => table.Bid(First, 200_000).Bid(Second, 190_000),
            table => table.Settle(),
            table => table.Sign(Second),
            table => table.Reissue(First),
        ];
        var table = Sheets.Open([.. Sheets.House, .. Sheets.Contents]);
        var id = table.Save(new() { SidePayment = new(First, 10) });
        Assert.All(steps, step => Assert.Null(step(table.Mark(First, id)).View(First).Own.Marks));
    }

    [Fact]
    public void Marks_on_sums_that_have_since_changed_are_refused()
    {
        var (table, ids) = WithThree();
        var seen = table.View();
        table.Do(null, Revalue(500_000));
        Refusal Marking(int revision) => table.Try(First, new Move { Kind = MoveKind.MarkOptions, OptionIds = ids, Revision = revision });
        Assert.All([seen.Version, seen.Revision], revision => Assert.Equal(RefusalCode.OptionSumsChanged, Marking(revision).Code));
        Assert.Null(Marking(table.View().Revision));
    }

    [Fact]
    public void A_new_holder_of_a_seat_sees_no_earlier_marks()
    {
        var (table, ids) = WithThree();
        table.Mark(First, ids).Reissue(First);
        Assert.DoesNotContain(Viewing.EventsFor(table.State, table.Steps, First), each => each.Event is OptionsMarked);
    }

    private static Move Revalue(decimal value) => new() { Kind = MoveKind.EditItem, Item = 1, Draft = new("House", value) };

    private static (Table Table, int[] Ids) WithThree(int seed = 1)
    {
        var table = new Table(new NewSession { Parties = ["Ada", "Ben"], Items = [.. Sheets.House, .. Sheets.Contents] }, seed);
        return (table, [.. Fates.Select((fate, at) => table.Save(new() { Things = [fate] }, at == 0 ? null : First))]);
    }
}
