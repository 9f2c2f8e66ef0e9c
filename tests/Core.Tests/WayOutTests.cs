using static Simulation.Moves;

namespace Core.Tests;

public class WayOutTests
{
    private readonly Table table = new Table(House, Procedure.Guided).Play();

    [Theory]
    [InlineData(1, 1)]
    [InlineData(3, 2)]
    [InlineData(1, 4)]
    public void A_payment_leaves_each_party_their_claim_by_their_own_values(int first, int second) => Oracle.ForSeeds(60, (random, seed) =>
    {
        var tastes = (seed % 4 < 2
            ? Families.House(random, 6)
            : Families.Ties(random, 1 + (seed % 3))) with
        { FirstClaim = first, SecondClaim = second };
        var outcome =
            new Table(tastes, seed % 2 == 0 ? Procedure.Guided : Procedure.Simplified, seed).Settle().View().Outcome;

        Assert.Equal(tastes.Everything, outcome.Bundles.First ^ outcome.Bundles.Second);
        Assert.All(Parties.Both, party =>
        {
            var cash = outcome.Payment is { } payment ? (payment.From == party ? -payment.Amount : payment.Amount) : 0;
            Assert.True((tastes[party].Worth(outcome.Bundles[party]) + cash) * (first + second) >= tastes[party].Worth(
                tastes.Everything) * tastes.Claim(party));
        });
    });

    [Theory]
    [InlineData("USD")]
    [InlineData("JPY")]
    [InlineData("KWD")]
    public void Payments_are_whole_units_within_one_of_fair_and_never_above_the_most_shown(string code) =>
        Oracle.ForSeeds(2000, (random, seed) =>
        {
            var currency = new Currency(code);
            var claims = new ByParty<int>(random.Next(1, 8), random.Next(1, 8));
            var top = seed % 2 == 0 ? 6 : (long)(Limits.Amount / currency.SmallestUnit);
            var bids =
                ByParty.Each(
                    _ => new Bid(
                        random.NextInt64(top) * currency.SmallestUnit, random.NextInt64(top) * currency.SmallestUnit));

            var (sides, payment) =
                Balancing.Settle(
                    new Auction(Bundle.Of(1), Bundle.Of(2), false), bids, claims, currency, random.TossCoin());

            Assert.Equal(0, payment.Amount % currency.SmallestUnit);
            Assert.InRange(payment.Amount, 0, bids[payment.From].MostToPay(claims, payment.From, currency));
            Assert.All(Parties.Both, party =>
            {
                var got = sides[party].Sum(id => id == 1 ? bids[party].BundleAmount : bids[party].RestAmount)
                    + (payment.From == party ? -payment.Amount : payment.Amount);
                Assert.True(got - ((bids[party].BundleAmount + bids[party].RestAmount) * claims[party] / claims.Sum()) >= -currency.SmallestUnit / 2);
            });
        });

    [Fact]
    public void The_payment_follows_the_formula()
    {
        // Surpluses of 400 and -265: the first party pays half of their difference.
        Assert.Equal(new Payment(First, 332.5m), table.Agree(WayOut.Payment).Settle().View().Outcome.Payment);
    }

    [Fact]
    public void A_bid_is_private_and_must_be_payable()
    {
        string SeenAfter(decimal amount)
        {
            var bidding = new Table(House, Procedure.Guided).Play().Agree(WayOut.Payment);
            Assert.Equal(
                RefusalKind.Invalid,
                bidding.Try(First, bidding.Reply(First) with { BundleAmount = 0.001m, RestAmount = 0 }).Kind);
            return bidding.Do(First, bidding.Reply(First) with { BundleAmount = amount, RestAmount = 1 })
                .SeenByOthersThan(First);
        }

        Assert.Equal(SeenAfter(5), SeenAfter(5000));
    }

    [Fact]
    public void Bids_on_the_one_item_leave_the_rest_to_the_procedure()
    {
        Assert.Equal(WayOut.PaymentForItem, table.View().WaysOut.Recommended);

        var outcome = table.Agree(WayOut.PaymentForItem).Settle().View().Outcome;

        Assert.Equal(
            (OutcomeKind.EnvyFreeWithPayment, new Payment(First, 400), Bundle.Of(2, 3, 4)),
            (outcome.Kind, outcome.Payment, outcome.Concerns));
        Assert.Contains(1, outcome.Bundles.First);
        Assert.True(House.IsEnvyFree(outcome.Bundles.First.Without(1), outcome.Bundles.Second));
    }

    [Fact]
    public void Nothing_happens_until_both_choose_the_same_and_bids_can_be_called_off()
    {
        table.Do(First, Choose(WayOut.CoinToss)).Do(Second, Choose(WayOut.Payment));
        Assert.Equal(
            (Phase.Deadlock, WayOut.CoinToss),
            (table.View(Second).Phase, table.View(Second).Parties.First.WayOut.Choice));

        table.Do(First, Choose(WayOut.Payment)).Answer(First);
        Assert.Equal((Phase.Bids, OutcomeKind.Deadlock), (table.View().Phase, table.View().Outcome.Kind));

        table.Do(Second, Choose(WayOut.SetAside));
        Assert.Equal((MoveKind.WayOut, null), (table.Prompt(First).Kind, table.View(First).Own.Bid));
    }

    [Fact]
    public void Setting_aside_keeps_ratings_and_uses_no_old_answer()
    {
        table.Agree(WayOut.SetAside);
        Assert.Equal(
            (MoveKind.Compare, Bundle.Of(1), null),
            (table.Prompt(First).Kind, table.View().SetAside, table.View().Outcome));
        Assert.Empty(table.State.KnowledgeOf(First).Answers);

        var sides = table.Play().View().Outcome.Bundles;
        Assert.Equal(Bundle.Of(2, 3, 4), sides.First | sides.Second);
        Assert.True(House.IsEnvyFree(sides.First, sides.Second));
    }

    [Fact]
    public void An_item_is_broken_up_only_into_the_parts_that_both_named()
    {
        var parts = Choose(WayOut.SetAside) with { Parts = [new(1, "Cottage"), new(1, "Field")] };
        Assert.Equal(RefusalKind.Invalid, table.Try(First, parts with { Parts = [new(1, "Cottage")] }).Kind);
        Assert.Equal(
            Phase.Deadlock, table.Do(First, parts)
                .Do(Second, parts with { Parts = [new(1, "Cottage"), new(1, "Barn")] })
                .View().Phase);

        var view = table.Do(Second, parts).View();

        Assert.Equal(["Cottage", "Field", "Item 2", "Item 3", "Item 4"], view.Items.Select(item => item.Name));
        Assert.Equal(Bundle.Of(2, 3, 4, 5, 6), view.Pile);
    }

    [Fact]
    public void A_debt_goes_with_the_first_part_of_an_item_that_is_broken_up()
    {
        var request = Table.Request(House, Procedure.Guided);
        var mortgaged = new Table(request with { Items = [new("House", 500), .. request.Items.Skip(1)] }) { Players = table.Players }
            .Do(null, new Move { Kind = MoveKind.AddItems, Drafts = [new("Mortgage", -300, PartOf: 1)] }).Play();
        Move Break(decimal upstairs) =>
            Choose(WayOut.SetAside) with
            {
                Parts =
                [
                    new(1, "Upstairs", upstairs),
                    new(1, "Downstairs", 500 - upstairs),
                    new(2, "Left"),
                    new(2, "Right"),
                ],
            };

        Assert.Equal(50, mortgaged.Both(Break(350)).View().Items.ValueOf(6));
    }

    [Fact]
    public void A_coin_toss_proposes_a_smallest_bundle_and_is_never_called_envy_free()
    {
        var proposal = table.Agree(WayOut.CoinToss).View().Proposal;
        var responder = proposal.Proposer.Other();

        table.Do(responder, table.Reply(responder) with { Response = Response.Accept });

        Assert.Equal((Bundle.Of(1), OutcomeKind.CoinToss), (proposal.Bundle, table.View().Outcome.Kind));
    }

    [Fact]
    public void Either_party_can_end_alone_and_then_nothing_moves()
    {
        table.Do(Second, table.Reply(Second) with { Choice = WayOut.End });

        Assert.Equal((OutcomeKind.Ended, null), (table.View().Outcome.Kind, table.Prompt(First)));
        Assert.Equal(RefusalKind.Conflict, table.Try(First, Choose(WayOut.Payment)).Kind);
    }

    [Fact]
    public void After_six_fruitless_rounds_the_ways_out_are_offered_without_claiming_a_deadlock()
    {
        var alike = Taste.Adding([.. Enumerable.Range(0, 10).Select(at => 1001L + (2 * at * at)).Append(777)]);
        var dragging = new Table(new Case(alike, alike), Procedure.Guided)
            .PlayUntil(t => t.Prompt(First)?.Kind == MoveKind.WayOut);

        Assert.Equal((7, null), (dragging.View().Round, dragging.View().Outcome));
        Assert.Superset(
            new HashSet<WayOut> { WayOut.Continue, WayOut.Payment, WayOut.End },
            dragging.Prompt(First).Options.ToHashSet());
        Assert.Equal(Phase.Proposals, dragging.Agree(WayOut.Continue).View().Phase);
        Assert.Equal(OutcomeKind.EnvyFreeWithPayment, dragging.Agree(WayOut.Payment).Settle().View().Outcome.Kind);
    }
}
