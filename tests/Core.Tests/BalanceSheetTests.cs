using static Simulation.Moves;

namespace Core.Tests;

public class BalanceSheetTests
{
    [Fact]
    public void A_house_is_foreseen_and_one_round_of_bids_settles_the_whole_sheet()
    {
        var table = Open(Separation);
        Assert.Equal((1, WayOut.PaymentForItems), (table.View().Blocker, table.View().WaysOut.Recommended));

        ItemAmount[] listed = [new(1, 190_000), new(2, 14_000), new(3, 22_000), new(4, 2500)];
        var view = Bid(table.Agree(WayOut.PaymentForItems), listed, listed).View();

        var buyer = view.Outcome.Bundles.First.Contains(1) ? First : Second;
        Assert.Equal((Bundle.Of(1), new Payment(buyer, 43_750)), (view.Outcome.Bundles[buyer], view.Outcome.Payment));
        Assert.Equal([0, -2100], view.Outcome.Money.Select(share => share.Amounts[buyer]));
        Assert.Equal(new ByParty<decimal>(144_150, 144_150), view.Sheet.Net);
        Assert.Contains("$75,750: $32,000 out of", Words.English[Guarantee.Settlement(view)]);
        Assert.Contains("Nobody was asked about all of it together", Words.English[Guarantee.Of(view)]);
    }

    [Theory]
    [InlineData("USD")]
    [InlineData("JPY")]
    [InlineData("KWD")]
    public void Money_is_conserved_and_each_has_their_due_by_their_own_bids(string code) => Oracle.ForSeeds(300, (random, seed) =>
    {
        var (unit, claims) = (new Currency(code).SmallestUnit, new[] { random.Next(1, 6), random.Next(1, 6) });
        decimal Any(int from, int to) => random.Next(from, to) * unit;

        // Tiny amounts give ties and hard roundings. Loans and debts may outweigh everything.
        var top = seed % 2 == 0 ? 5 : 10_000_000;
        var things = seed % 5;
        var owing = seed % 3 == 0 ? Any(-70 * top, -60 * top) : Any(-5 * top, 0);
        var loan = things == 0 ? [] : new ItemDraft[] { new("Loan", owing, PartOf: 1) };
        ItemDraft[] items =
        [
            .. Enumerable.Range(0, things)
            .Select(at => new ItemDraft("Thing", at == 0 ? 35 * top * unit : Any(0, top))),
            .. loan,
            .. Enumerable.Range(0, random.Next(1, 4))
            .Select(_ => new ItemDraft("Account", Any(-9 * top, 9 * top)) { Money = true }),
        ];
        var table = Open(items, claims, code);
        var bids = ByParty.Each(_ =>
            table.View().Pile.Select(id => new ItemAmount(id, table.View().Items.ValueOf(id).Value + Any(-top, top)))
                .ToArray());
        var view = (things == 0 ? table : Bid(table.Agree(WayOut.PaymentForItems), bids.First, bids.Second)).View();
        var (outcome, money) = (view.Outcome, view.Items.SharedMoney.Sum(item => item.Value.Value));

        Assert.NotNull(outcome.Basis);
        Assert.All(outcome.Money, share =>
        {
            var value = view.Items[share.Item].Value.Value;
            Assert.Equal(value, share.Amounts.Sum());
            Assert.All(share.Amounts, amount => Assert.True(amount % unit == 0 && amount * value >= 0));
        });
        Assert.True(
            outcome.Payment is not { } payment || outcome.Money.TrueForAll(share => share.Amounts[payment.From] <= 0));
        Assert.All(Parties.Both, party =>
        {
            var has = bids[party].Where(bid => outcome.Bundles[party].Contains(bid.Item)).Sum(bid => bid.Amount)
                + outcome.Money.Sum(share => share.Amounts[party]) + (outcome.Payment?.For(party) ?? 0);
            var most =
                new ItemBids(bids[party], Bundle.Empty).MostToOwe(view.Claims, party, view.Items, new Currency(code));
            Assert.True(
                has >= ((bids[party].Sum(bid => bid.Amount) + money) * view.Claims[party] / view.Claims.Sum()) - unit);
            Assert.True(-(outcome.Owed?.For(party) ?? 0) <= most);
        });
        Assert.Null(Verifier.Verify(table.Record()).Refusal);
    });

    [Fact]
    public void The_small_things_go_through_the_questions_and_each_has_their_due_of_the_whole() => Oracle.ForSeeds(12, (random, seed) =>
    {
        var tastes = Families.House(random, 16) with { FirstClaim = 4 + (seed % 2), SecondClaim = 4 };
        var request = Table.Request(tastes, Procedure.Guided);
        var table =
            new Table(request with { Items = [.. request.Items, new("Savings", 1000.01m) { Money = true }] }, seed)
            {
                Players = ByParty.Each(party => new SimulatedParty(tastes, party)),
            };

        var outcome = table.Play().Agree(WayOut.PaymentForItems).Settle().View().Outcome;

        Assert.InRange(table.State.Deals.BoughtSingly.Count, 1, 10);
        Assert.All(Parties.Both, party => Assert.True(
            tastes[party].Worth(outcome.Bundles[party]) + outcome.Money[0].Amounts[party] + (outcome.Payment?.For(party) ?? 0)
            >= ((tastes[party].Worth(tastes.Everything) + 1000m) * tastes.Claim(party) / (tastes.FirstClaim + 4)) - 0.01m));
    });

    [Fact]
    public void A_thing_that_owes_more_than_it_is_worth_is_divided_in_any_session_and_its_shortfall_credited_once()
    {
        var request = Table.Request(Easy, Procedure.Guided);
        var table = new Table(
            request with { Items = [new("Car", 5000), .. request.Items.Skip(1), new("Loan", -8000, PartOf: 1)] })
        {
            Players = ByParty.Each(party => new SimulatedParty(Easy, party)),
        };

        var outcome = table.Play().View().Outcome;

        Assert.Contains(1, outcome.Bundles.First);
        Assert.Equal((OutcomeKind.EnvyFreeWithPayment, new Payment(Second, 1500)), (outcome.Kind, outcome.Payment));
        table.Do(First, new Move { Kind = MoveKind.SuggestChange, Bundle = [2] }).Take(Second);
        Assert.Equal(new Payment(First, 1500), table.View().Outcome.Payment);
    }

    [Fact]
    public void What_one_cannot_buy_goes_to_the_other_at_its_listed_value_or_is_sold_and_is_outside_the_guarantee()
    {
        var view = Stories.Separation().View();

        Assert.Equal(
            (Bundle.Of(1), Bundle.Of(4), Bundle.Of(1, 4)),
            (view.Outcome.Bundles.First, view.Sold, view.Outcome.Outside));
        Assert.Equal(new Payment(First, 95_000 - 6750 - 10_750), view.Outcome.Owed);
        Assert.Contains("listed value: House (with Mortgage) and Piano", Words.English[Guarantee.Of(view)]);
        Assert.DoesNotContain("15000", System.Text.Encoding.UTF8.GetString(Stories.Separation().Record()));
    }

    [Fact]
    public void The_sum_that_evens_out_listed_values_is_a_change_like_any_other()
    {
        ItemAmount[] keen = [new(1, 250_000), new(2, 0), new(3, 0), new(4, 0)];
        ItemAmount[] listed = [new(1, 190_000), new(2, 14_000), new(3, 22_000), new(4, 2500)];
        var table = Bid(Open(Separation, [3, 2]).Agree(WayOut.PaymentForItems), keen, listed);
        var evening = table.View().SoFar.EvenedOut();

        var view = table.Do(First, new Move { Kind = MoveKind.SuggestChange, Bundle = [1], Payment = evening })
            .Take(Second)
            .View();

        Assert.Equal(
            (OutcomeKind.Adjusted, new ByParty<decimal>(172_980, 115_320)),
            (view.Outcome.Kind, view.Sheet.Net));
    }

    [Fact]
    public void A_bad_amount_is_refused_by_name_and_loses_nothing()
    {
        var table = Open(Separation).Agree(WayOut.PaymentForItems);
        var reply = table.Reply(First);

        Assert.Contains(
            "“Car” is finer",
            table.Try(First, reply with { Amounts = [new(2, 0.001m)], CannotBuy = [1, 3, 4] }).Message);
        Assert.Equal(
            RefusalCode.BadItemBids,
            table.Try(First, reply with { Amounts = [new(1, 5)], CannotBuy = [1, 3, 4] }).Code);
        Assert.Equal(reply, table.Reply(First));
        Assert.Contains(
            "“Cash” is money",
            Assert.Throws<InvalidOperationException>(() => Open([new("Cash") { Money = true }])).Message);
    }

    [Fact]
    public void A_program_that_asks_for_nothing_new_is_offered_nothing_new()
    {
        var request = Table.Request(House with { Prices = [900, 50, 30, 20] }, Procedure.Guided);
        var table = new Table(request) { Players = ByParty.Each(party => new SimulatedParty(House, party)) }.Confirm();

        Assert.Equal(Phase.Questions, table.View().Phase);
        Assert.DoesNotContain(WayOut.PaymentForItems, table.Play().View().WaysOut.Options);
    }

    private static Table Open(ItemDraft[] items, int[] claims = null, string currency = null) =>
        new Table(new NewSession { Parties = ["Ada", "Ben"], Items = items, Claims = claims, Currency = currency })
            .Confirm();

    private static Table Bid(Table table, ItemAmount[] first, ItemAmount[] second) =>
        table.Do(First, table.Reply(First) with { Amounts = first })
            .Do(Second, table.Reply(Second) with { Amounts = second });
}
