using static Simulation.Moves;

namespace Core.Tests;

public class FirstPassTests
{
    [Fact]
    public void On_the_pages_it_comes_on_once_as_the_list_grows_long()
    {
        Table Grown(bool onThePage) => new Table(new NewSession
        {
            Parties = ["Ada", "Ben"],
            Items = [.. Enumerable.Repeat(new ItemDraft("Box"), Limits.LongList)],
            HeadStart = onThePage,
        }).Do(First, new() { Kind = MoveKind.AddItems, Drafts = [new("Lamp")] });

        Assert.Equal((false, true), (Grown(false).State.FirstPass, Grown(true).State.FirstPass));
        Assert.False(Grown(true)
            .Do(Second, new() { Kind = MoveKind.SetFirstPass, Agree = false })
            .Do(First, new() { Kind = MoveKind.AddItems, Drafts = [new("Rug")] }).State.FirstPass);
    }

    [Fact]
    public void Ticking_everything_never_leaves_the_honest_party_short_and_seldom_costs_them_a_pile_of_questions()
    {
        var spared = 0;
        Oracle.ForSeeds(20, (random, seed) =>
        {
            var tastes = Families.Household(random, 20);
            var table = Ticked(
                tastes,
                tastes.Everything,
                Bundle.Of(tastes.Everything.OrderByDescending(tastes.Second.Of).Take(10)),
                seed);
            Assert.Equal(new ByParty<int>(20, 10), table.View(Second).Ticked);

            spared += table.Answer(Second).View().Pile == tastes.Everything ? 1 : 0;

            var outcome = table.Play().View().Outcome;
            Assert.True(
                outcome.Bundles is not { } sides
                    || (tastes.IsEnvyFree(sides.First, sides.Second) && outcome.Concerns is null));
        });

        Assert.InRange(spared, 15, 20);
    }

    [Fact]
    public void A_no_to_the_whole_brings_back_what_was_uncontested_and_keeps_the_rating_as_a_draft()
    {
        // Ben ticked as many as Ada, but misses the one that he cares for most.
        var tastes = new Case(Taste.Adding(5, 5, 5, 9, 2), Taste.Adding(40, 5, 5, 2, 9));
        var table = Ticked(tastes, Bundle.Of(1, 4, 5), Bundle.Of(2, 4, 5)).PlayUntil(t => t.View().Pile.Count == 4);

        Assert.Equal((MoveKind.RateItems, Bundle.Of(3)), (table.Prompt(First).Kind, table.View().SetAside));
        Assert.Equal(Bundle.Of(4, 5), table.View(First).Own.RatingDraft.Tiers.Aggregate((one, other) => one | other));
    }

    [Fact]
    public void With_nothing_contested_both_are_still_asked_about_the_whole()
    {
        var table = Ticked(Easy, Bundle.Of(1, 2), Bundle.Of(3, 4));

        Assert.Equal(Phase.WholeSplit, table.View().Phase);
        Assert.Equal(OutcomeKind.EnvyFree, table.Play().View().Outcome.Kind);
    }

    [Theory]
    [InlineData(25)]
    [InlineData(190)]
    public void Seven_hundred_items_come_back_in_lots_and_every_one_is_placed(int contested)
    {
        var tastes = Families.FlatPrices(new Random(1), 700);
        var table = Ticked(tastes, tastes.Everything, Bundle.Of(Enumerable.Range(1, contested))).Answer(Second);
        var view = table.View();

        Assert.InRange(view.Pile.Count, 60, Limits.Pile);
        Assert.Equal(tastes.Everything, view.Pile.SelectMany(view.Items.Lot).Select(item => item.Id).Order());
        Assert.Null(Verifier.Verify(table.Record()).Refusal);
    }

    [Fact]
    public void Bids_on_the_contested_pile_are_fair_only_once_both_confirm_and_stand_if_one_does_not()
    {
        var tastes = new Case(Taste.Adding(900, 50, 30), Taste.Adding(700, 60, 20));
        var table = Ticked(tastes, Bundle.Of(1, 2), Bundle.Of(1, 3)).Settle();
        var bid = table.View().Outcome;
        Assert.Equal(OutcomeKind.Adjusted, bid.Kind);

        table.Do(Second, new Move { Kind = MoveKind.ConfirmEnough, Enough = false, Revision = table.View().Revision });

        Assert.Equal(
            (Bundle.Of(2, 3), Bundle.Of(1), bid.Payment), (table.View().Pile, table.View().Awarded.First, Reckoning.Of(table.State.Facts).Agreed));
    }

    private static Table Ticked(Case tastes, Bundle byFirst, Bundle bySecond, int seed = 1)
    {
        var request = Table.Request(tastes, Procedure.Guided) with { FirstPass = true, Questions = Questions.Short };
        return new Table(request, seed) { Players = ByParty.Each(party => new SimulatedParty(tastes, party, seed: seed)) }
            .Confirm()
            .Tick(byFirst, bySecond);
    }
}
