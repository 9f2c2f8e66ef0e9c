using CsCheck;

namespace Core.Tests;

/// <summary>When and how a payment is made.</summary>
public class PaymentTermsTests
{
    private static readonly DateOnly January = new(2027, 1, 1);

    [Fact]
    public void A_first_sum_and_the_rest_add_up_to_the_payment_and_its_interest() =>
        Gen.Select(Gen.Int[100_000, 90_000_000], Gen.Int[1, 99], Gen.Int[1, 120], Gen.Int[0, 25], Gen.Int[1, 900]).Check(300, each =>
        {
            var (cents, percent, count, interest, days) = each;
            var terms = new AgreementTerms
            {
                FirstSum = new(cents / 100 * percent / 100, January),
                PayBy = January.AddDays(days),
                Instalments = new(count, interest),
            };
            var schedule = terms.ScheduleOf(new(First, cents / 100m), new("USD"));
            Assert.Equal(cents / 100m, schedule.Sum(instalment => instalment.Amount - instalment.Interest));
            Assert.Equal(new Instalment(January, terms.FirstSum.Amount, 0), schedule[0]);
        });

    [Fact]
    public void The_rest_bears_interest_from_the_first_sum()
    {
        var terms = new AgreementTerms { FirstSum = new(20_000, January), PayBy = January.AddYears(1), Instalments = new(1, 5) };
        Assert.Equal(new Instalment(January.AddYears(1), 42_000, 2000), terms.ScheduleOf(new(First, 60_000), new("USD"))[1]);
    }

    [Fact]
    public void Dates_that_cannot_work_together_are_refused()
    {
        var table = SoldWithADeposit();
        AgreementTerms[] terms =
        [
            new() { PayFromSale = true, PayBy = January },
            new() { FirstSum = new(100, January), PayBy = January },
            new() { FirstSum = new(30_000, January), PayBy = January.AddDays(1) },
            new() { TitleBy = January.AddDays(1), RefinanceBy = January },
        ];
        Assert.Equal(
            [RefusalCode.SaleOrDate, RefusalCode.RestBeforeFirstSum, RefusalCode.BadFirstSum, RefusalCode.ReleaseBeforeTitle],
            terms.Select(each => table.Try(First, new Move { Kind = MoveKind.SuggestTerms, Terms = each }).Code));
    }

    [Fact]
    public void A_payment_out_of_a_sale_lapses_when_the_sale_is_put_off()
    {
        var table = SoldWithADeposit().Agreed(First, new Move { Kind = MoveKind.SuggestTerms, Terms = new() { PayFromSale = true, OfferBy = January } });
        table.Take(new Option { Things = [new(1) { Place = Place.Sell, Deferred = new(First, new(2034, 1, 1)) }] });
        Assert.Equal(new AgreementTerms(), table.View().Terms);
    }

    [Fact]
    public void A_house_has_its_title_transferred_and_is_not_handed_over()
    {
        var view = Sheets.Open([Sheets.House[0] with { AwardedTo = First }]).View().Under(Sheets.FullTerms);
        var duty = Duties.In(view).Single(duty => duty.Who == Second);
        Assert.Equal((Sheets.FullTerms.TitleBy, "Transfer the title to House to Ada."), (duty.By, Words.English[duty.What]));
    }

    private static Table SoldWithADeposit() =>
        Sheets.Open([Sheets.House[0] with { Place = Place.Sell }, Sheets.House[1], new("Deposit", 60_000) { CreditTo = First }]);
}
