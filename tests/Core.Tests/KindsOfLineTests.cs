using static Simulation.Moves;

namespace Core.Tests;

public class KindsOfLineTests
{
    [Fact]
    public void Awards_and_credits_count_and_what_is_owed_comes_out_of_savings_but_never_a_pension()
    {
        var outcome = Marriage().View().Outcome;

        Assert.Equal(new Payment(First, 95_000 - 7000 - 10_000), outcome.Owed);
        Assert.Equal([new(4, new(0, 64_000)), new(5, new(60_000, 60_000))], outcome.Money.ToList());
        Assert.Equal(new Payment(First, 46_000), outcome.Payment);
        Assert.Equal([new(4, First, 64_000), new(5, Second, 60_000)], outcome.Transfers.ToList());
        Assert.Equal(Bundle.Of(3), outcome.Outside);
    }

    [Fact]
    public void What_the_list_alone_settles_is_not_called_fair()
    {
        Assert.Equal(OutcomeKind.Adjusted, Sheets.Open([.. Sheets.Marriage.Skip(2)]).View().Outcome.Kind);
    }

    [Fact]
    public void Accounts_in_one_name_are_evened_out_by_the_fewest_transfers()
    {
        static ItemDraft Account(decimal amount, Party holder) =>
            new("Account", amount) { Money = true, Holder = holder };

        var outcome =
            Sheets.Open([Account(2000, First), Account(30_000, First), Account(8000, Second), Account(4000, Second)])
            .View().Outcome;

        Assert.Equal(new Transfer(2, First, 10_000), Assert.Single(outcome.Transfers));
    }

    [Fact]
    public void A_pension_is_traded_against_the_house_when_both_want_that()
    {
        var trade = new Move
        {
            Kind = MoveKind.SuggestChange,
            Bundle = [3],
            Money = [new(5, [0, 120_000])],
            Payment = new(Second, 2000),
        };

        var outcome = Marriage().Agreed(Second, trade).Vouch(First).Vouch(Second).View().Outcome;

        Assert.Equal([new(4, new(0, 64_000)), new(5, new(0, 120_000))], outcome.Money.ToList());
        Assert.Equal((new Payment(Second, 2000), new Payment(First, 90_000)), (outcome.Payment, outcome.Owed));
    }

    [Theory]
    [InlineData(5, 1, 120_000, "must come to $120,000")]
    [InlineData(5, -1, 120_001, "must come to $120,000")]
    [InlineData(5, 0.001, 119_999.999, "finer")]
    [InlineData(1, 0, 420_000, "names a shared account")]
    public void Amounts_that_do_not_fit_their_account_are_refused(int item, double first, double second, string cause)
    {
        var move = new Move
        {
            Kind = MoveKind.SuggestChange,
            Bundle = [3],
            Money = [new(item, [(decimal)first, (decimal)second])],
        };

        Assert.Contains(cause, Marriage().Try(Second, move).Message);
    }

    [Fact]
    public void A_bad_combination_is_refused_by_name_and_loses_nothing()
    {
        (ItemDraft Draft, RefusalCode Code)[] bad =
        [
            (new("X") { Reserve = true }, RefusalCode.ReserveNeedsValue),
            (new("X", 5) { Reserve = true, AwardedTo = First }, RefusalCode.ReserveIsForThePile),
            (new("X", 5) { Reserve = true, Money = true }, RefusalCode.ReserveIsForThePile),
            (new("X", -5) { CreditTo = First }, RefusalCode.CreditNeedsAmount),
            (new("X") { CreditTo = First }, RefusalCode.CreditNeedsAmount),
            (new("X", 5.001m) { CreditTo = First }, RefusalCode.AmountTooFine),
            (new("X", 5) { CreditTo = First, Money = true }, RefusalCode.CreditStandsAlone),
            (new("X", 5) { Pension = true }, RefusalCode.PensionIsMoney),
            (new("X", -5) { Pension = true, Money = true }, RefusalCode.PensionIsMoney),
            (new("X", 5) { Holder = First }, RefusalCode.HolderIsForMoney),
            (new("X", 5, Place: Place.Sell) { AwardedTo = First }, RefusalCode.AwardIsForThings),
            (new("X", 5) { AwardedTo = (Party)2 }, RefusalCode.UnknownParty),
            (new("X", Place: Place.KeptForBoth), RefusalCode.ArrangementMissing),
        ];
        var table = new Table(Table.Request(Easy, Procedure.Guided));

        Assert.All(bad, each =>
        {
            var refusal = table.Try(First, new Move { Kind = MoveKind.AddItems, Drafts = [each.Draft] });
            Assert.Equal((each.Code, RefusalKind.Invalid), (refusal.Code, refusal.Kind));
            Assert.Contains("“X”", refusal.Message);
        });
        Assert.Equal(4, table.View().Items.Count);
    }

    [Theory]
    [InlineData("USD")]
    [InlineData("JPY")]
    public void With_every_kind_of_line_money_is_conserved_and_each_has_their_due_by_their_own_bids(string code) => Oracle.ForSeeds(250, (random, seed) =>
    {
        var (unit, top) = (new Currency(code).SmallestUnit, seed % 2 == 0 ? 6 : 5_000_000);
        decimal Any(int from, int to) => random.Next(from * top, to * top) * unit;
        Party? Someone() => random.Next(3) == 0 ? null : random.TossCoin();
        ItemDraft[] items =
        [
            new("House", Any(20, 40)) { Reserve = true }, new("Boat", Any(1, 5)) { Reserve = seed % 3 == 0 },
            new("Mortgage", Any(-45, 0), PartOf: 1), new("Car", Any(0, 3)) { AwardedTo = random.TossCoin() },
            new("Car loan", Any(-4, 0), PartOf: 4), new("Deposit", Any(1, 4)) { CreditTo = random.TossCoin() },
            new("Pension", Any(0, 30)) { Money = true, Pension = true, Holder = Someone() },
            new("Photos", Notes: "Copied for both", Place: Place.KeptForBoth),
            .. Enumerable.Range(0, random.Next(5))
            .Select(_ => new ItemDraft("Account", Any(-3, 9)) { Money = true, Holder = Someone() }),
        ];
        var table = Sheets.Open(
            items, request => request with { Currency = code, Claims = [random.Next(1, 6), random.Next(1, 6)] });
        var list = table.View().Items;
        var bids = ByParty.Each(_ => new[] { list.ValueOf(1) + Any(-2, 4), list.ValueOf(2) + Any(-1, 2) });

        var view = table.Agree(WayOut.PaymentForItems).Bid(First, bids.First).Bid(Second, bids.Second).View();

        var (outcome, claims) = (view.Outcome, view.Claims);
        Assert.Equal(
            list.SharedMoney.Select(line => line.Value.Value), outcome.Money.Select(share => share.Amounts.Sum()));
        Assert.All(
            outcome.Money,
            share => Assert.All(
                share.Amounts, amount => Assert.True(amount % unit == 0 && amount * list[share.Item].Value >= 0)));
        Assert.InRange(
            outcome.Money[0].Amounts.First - (list[7].Value.Value * claims.First / claims.Sum()), -unit / 2, unit / 2);
        Assert.True(
            outcome.Payment is not { } payment || outcome.Money.Skip(1).All(share => share.Amounts[payment.From] <= 0));
        Assert.All(Parties.Both, party =>
        {
            decimal Worth(int id) => (id <= 2 ? bids[party][id - 1] : list.ValueOf(id)).Value;
            var credit = list[6].Value.Value;
            var has = outcome.Bundles[party].Sum(Worth)
                + outcome.Money.Sum(share => share.Amounts[party])
                + (outcome.Payment?.For(party) ?? 0);
            var estate = outcome.Divided().Sum(Worth) + list.SharedMoney.Sum(line => line.Value.Value);
            var due = ((estate - credit) * claims[party] / claims.Sum()) + (list[6].CreditTo == party ? credit : 0);

            // The bids, the listed lines, the accounts and the pension are each rounded once.
            Assert.True(has >= due - (2.5m * unit), $"{party} has {has} of a due {due}.");
        });
    });

    internal static Table Marriage(decimal? secondBid = null) => Sheets.Open(Sheets.Marriage, request => request with { Reserves = true })
        .Agree(WayOut.PaymentForItems).Bid(First, 250_000).Bid(Second, secondBid);
}
