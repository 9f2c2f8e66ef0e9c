using static Simulation.Moves;
using static Simulation.Sheets;

namespace Core.Tests;

public class DisagreementTests
{
    private const int Home = 1;
    private const int Mortgage = 2;
    private const int Savings = 3;
    private const int Chairs = 4;

    private readonly Table table = new(new NewSession
    {
        Parties = ["Ada", "Ben"],
        Items = [.. Sheets.House, new("Savings", 31_000) { Money = true }, new("Chair", 40, Quantity: 3), .. Contents],
    });

    public static TheoryData<string> Edits =>
        ["remove", "remove the house", "change twice", "add", "split", "change and remove"];

    [Theory]
    [MemberData(nameof(Edits))]
    public void What_another_changed_is_seen_and_can_be_put_back(string edit)
    {
        var before = table.State.Items.ToList();
        Move[] moves = edit switch
        {
            "remove" => [Remove(Savings)],
            "remove the house" => [Remove(Home)],
            "change twice" => [Revalue(Savings, 9), Revalue(Savings, 1)],
            "add" =>
                [new() { Kind = MoveKind.AddItems, Drafts = [new("Loan from my mother", -9000) { Money = true }] }],
            "split" => [new() { Kind = MoveKind.SplitQuantity, Item = Chairs }],
            _ => [Revalue(Savings, 1), Remove(Savings)],
        };
        Array.ForEach(moves, move => table.Do(First, move));

        var change = Unseen(Second).Lines.Values.First();
        Assert.Empty(Unseen(First).Lines);
        Assert.Equal(before.Find(line => line.Id == change.Item), change.Was);

        table.Do(Second, new() { Kind = MoveKind.PutBack, Item = change.Item });
        Assert.Equal(before, table.State.Items);
        Assert.Empty(Unseen(Second).Lines);
        Assert.NotEmpty(Unseen(First).Lines);
    }

    [Fact]
    public void Only_what_was_on_the_screen_counts_as_seen_or_is_put_back()
    {
        var shown = table.Do(null, Revalue(Savings, 9)).Do(First, Remove(Chairs)).State.Version;
        table.Do(First, Revalue(Savings, 1));

        Assert.Equal(
            RefusalCode.EditedMeanwhile,
            table.Try(Second, new() { Kind = MoveKind.PutBack, Item = Savings, Revision = shown }).Code);
        table.Do(Second, new() { Kind = MoveKind.SeeChanges, Revision = shown });
        Assert.Equal([Savings], Unseen(Second).Lines.Keys);
    }

    [Fact]
    public void The_midpoint_needs_both_and_is_the_sum_that_was_shown()
    {
        table.Do(Second, Dispute(Home, new() { Value = 450_001 })).Do(First, Concede(Home, Concession.Midpoint));
        table.Do(First, Concede(Home, Concession.Midpoint));
        var shown = table.State.Version;
        Assert.Equal(420_000, table.State.Items[Home].Value);

        table.Do(First, Dispute(Home, new() { Value = 400_000 }));
        Assert.Equal(
            RefusalCode.EditedMeanwhile,
            table.Try(Second, Concede(Home, Concession.Midpoint) with { Revision = shown }).Code);
        table.Both(Concede(Home, Concession.Midpoint));

        Assert.Equal(425_000.50m, table.State.Items[Home].Value);
        Assert.Empty(table.State.Disputes);
    }

    [Fact]
    public void A_disputed_line_cannot_be_edited_past_the_dispute_but_either_can_give_way()
    {
        table.Do(First, Dispute(Savings, new() { Exists = false }));
        Assert.All(
            [Remove(Savings), Revalue(Savings, 1)],
            move => Assert.Equal(RefusalCode.LineIsDisputed, table.Try(First, move).Code));

        table.Do(Second, Concede(Savings, Concession.Theirs));
        Assert.Null(table.State.Items.Find(Savings));
        Assert.Equal(EventCode.DisputeEnded, Unseen(First).Replies.Single().What.Code);
    }

    [Fact]
    public void What_stays_disputed_is_left_with_its_loan_and_holds_nothing_up()
    {
        table.Do(Second, Dispute(Mortgage, new() { Value = -200_000 }));
        var shown = table.View().Pile;
        table.Confirm();

        Assert.DoesNotContain(Home, shown);
        Assert.Equal((shown, Place.Apart), (table.View().Pile, table.State.Items[Home].Place));

        var agreed = table.State.Items[Home].ToDraft() with { Place = Place.Divide };
        table.Agreed(First, new() { Kind = MoveKind.SuggestEdit, Item = Home, Draft = agreed });
        Assert.Empty(table.State.Disputes);
        Assert.Contains(Home, table.View().Pile);
    }

    [Fact]
    public void A_position_needs_a_reason_and_a_difference()
    {
        Assert.Contains(
            "reason", table.Try(First, Dispute(Home, new()) with { Position = new() { Value = 1 } }).Message);
        Assert.Equal(RefusalCode.NoDifference, table.Try(First, Dispute(Home, new() { Value = 420_000 })).Code);
        Assert.Equal(
            RefusalCode.NoOwnerToDispute,
            table.Try(First, Dispute(Mortgage, new() { Place = Place.BelongsToFirst })).Code);
        Assert.Equal(RefusalKind.Forbidden, table.Try(null, Dispute(Home, new() { Value = 1 })).Kind);
        Assert.Empty(table.State.Disputes);
    }

    [Fact]
    public void A_late_item_that_is_refused_stays_disputed_and_its_maker_is_told()
    {
        var watch = new Move { Kind = MoveKind.SuggestItem, Draft = new("Watch", 900) };
        table.Confirm().Do(First, watch).Take(Second, agree: false);

        Assert.Equal(EventCode.LateItemRefused, Unseen(First).Replies.Single().What.Code);
        Assert.Equal(("Watch", 900), (table.View().Disputes.Single().Name, table.View().Disputes.Single().SuggestedAt));
        Assert.Empty(table.Agreed(First, watch).View().Disputes);
    }

    private static Move Remove(int line) => new() { Kind = MoveKind.RemoveItem, Item = line };

    private Move Revalue(int line, decimal value) =>
        new()
        {
            Kind = MoveKind.EditItem,
            Item = line,
            Draft = table.State.Items[line].ToDraft() with { Value = value },
        };

    private Unseen Unseen(Party party) => table.View(party).Own.Unseen;
}
