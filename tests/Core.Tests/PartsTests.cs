using static Simulation.Moves;

namespace Core.Tests;

public class PartsTests
{
    private static readonly Move ChangeRating = new() { Kind = MoveKind.ChangeRating };
    private static readonly Move TakeBack = new() { Kind = MoveKind.TakeBack };
    private static readonly Move Lamp = new() { Kind = MoveKind.SuggestItem, Draft = new("Lamp", 10) };

    [Fact]
    public void A_payment_that_both_changed_outlasts_a_correction()
    {
        var table = Sheets.HouseSoldFor(100_001, 100_000);
        table.Change(Second, table.View().Outcome.Bundles.Second, new(First, 95_000))
            .Vouch(First)
            .Vouch(Second)
            .Sign(Second);

        Assert.All(
            [ChangeRating, TakeBack], move => Assert.Equal(RefusalCode.WouldUndoResult, table.Try(First, move).Code));
        Assert.Equal(new Payment(First, 95_000), table.View().Outcome.Payment);
        Assert.NotNull(table.View().Parties.Second.Signature);
    }

    [Fact]
    public void A_house_that_both_moved_returns_only_if_both_undo_that()
    {
        var table = Sheets.HouseSoldFor(200_000, 190_000);
        table.Change(Second, table.View().Outcome.Bundles.Second.With(1), new(Second, 95_000));

        Assert.NotNull(table.Try(First, TakeBack));
        Assert.Equal(PartBasis.Agreement, Assert.Single(table.View().SoFar.Parts).RestsOn);
        Assert.Null(table.Do(First, new Move { Kind = MoveKind.AskToUndo }).Take(Second).View().SoFar);
    }

    [Fact]
    public void A_late_item_is_a_new_part_and_leaves_an_agreed_swap()
    {
        var table = Sheets.Open(Sheets.Contents).Settle();
        var swapped = table.View().Outcome.Bundles.First;

        var after = table.Change(Second, swapped).Do(First, Lamp).Take(Second).Settle().View();

        Assert.Equal(swapped, after.Outcome.Bundles.Second.Without(7));
        Assert.Equal([PartBasis.Agreement, PartBasis.Bids], after.SoFar.Parts.Select(part => part.RestsOn));
    }

    [Fact]
    public void After_a_late_item_a_correction_reopens_the_earlier_part_and_no_other()
    {
        var table = Sheets.HouseSoldFor(200_000, 190_000).Do(First, Lamp).Take(Second).Settle();
        var before = table.View().Outcome;

        var things = table.Do(Second, ChangeRating).Prompt(Second).Items;
        var doubting = things.Select(thing => new ItemAmount(thing, before.Bundles.Second.Contains(thing) ? 1 : 300));
        var view = table.Do(Second, table.Reply(Second) with { Amounts = [.. doubting] }).View();

        Assert.Equal(
            (6, Bundle.Of(1, 9), before.Payment), (view.Pile.Count, view.SoFar.Bundles.Together(), view.SoFar.Owed));
        Assert.Equal((before.Kind, before.Bundles), (table.Settle().View().Outcome.Kind, table.View().Outcome.Bundles));
    }

    [Fact]
    public void An_objection_to_the_price_of_the_house_is_not_met_by_questions_about_the_furniture()
    {
        var table = Sheets.HouseSoldFor(2, 1).Vouch(Second, enough: false);
        Assert.Equal(OutcomeKind.Adjusted, table.View().Outcome.Kind);

        Assert.Equal(OutcomeKind.Adjusted, table.Do(Second, ChangeRating).Settle().Vouch(First).View().Outcome.Kind);
        Assert.Equal(OutcomeKind.EnvyFreeWithPayment, table.Vouch(Second).View().Outcome.Kind);
    }

    [Fact]
    public void The_other_party_cannot_make_a_disowned_split_fair_again()
    {
        var table = Sheets.Open(Sheets.Contents).Settle();
        while (table.View(Second).Own is { CorrectionsLeft: > 0 } own)
        {
            table.Do(Second, new Move { Kind = MoveKind.TakeBack, AnswerId = own.FairBecause.Id }).Settle();
        }

        table.Vouch(Second, enough: false).Do(First, ChangeRating).Settle();

        Assert.Equal(OutcomeKind.Adjusted, table.View().Outcome.Kind);
    }

    [Fact]
    public void Whoever_got_a_late_item_can_still_object_to_the_whole()
    {
        var tastes = new Case(Taste.Adding(9, 5, 3, 2, 1), Taste.Adding(2, 4, 6, 9, 0));
        var table = new Table(Table.Request(Easy, Procedure.Guided))
        {
            Players = ByParty.Each(party => new SimulatedParty(tastes, party)),
        };

        table.Play().Do(First, Lamp).Take(Second).Settle().Vouch(First, enough: false);

        Assert.Equal(OutcomeKind.Adjusted, table.View().Outcome.Kind);
    }

    [Fact]
    public void What_the_bids_settled_shows_at_once()
    {
        var table = Sheets.Open([.. Sheets.House, .. Sheets.Contents]).Agree(WayOut.PaymentForItems);
        Assert.Null(table.View().SoFar);

        var soFar = table.Bid(First, 200_000).Bid(Second, 190_000).View(Second).SoFar;

        Assert.Equal(
            (new ByParty<Bundle>(Bundle.Of(1), Bundle.Empty), new Payment(First, 97_500)), (soFar.Bundles, soFar.Owed));
    }
}
