using static Simulation.Moves;

namespace Core.Tests;

public class TermsTests
{
    private static readonly AgreementTerms Terms = Sheets.FullTerms;

    private readonly Table table = KindsOfLineTests.Marriage();

    [Fact]
    public void Terms_need_both_void_a_signature_and_come_under_the_fingerprint()
    {
        var before = table.Sign(First).View();

        Assert.Null(table.Do(Second, Suggest(Terms)).View().Terms);
        var view = table.Take(First).View();

        Assert.Equal((Terms, before.Outcome, null), (view.Terms, view.Outcome, view.Parties.First.Signature));
        Assert.NotEqual(before.Fingerprint, view.Fingerprint);
    }

    [Fact]
    public void A_record_whose_terms_are_not_those_that_were_suggested_does_not_verify()
    {
        table.Agreed(Second, Suggest(Terms));
        var forged = table.Steps.Select(step => step with
        {
            Events =
            [
                .. step.Events.Select(
                    happened => happened is TermsAgreed ? new TermsAgreed(Terms with { Clauses = null }) : happened),
            ],
        });

        Assert.Contains(
            "suggestionAnswered", Verifier.Verify(Table.RecordOf(table.State.Id, forged, null)).Refusal.Message);
    }

    [Fact]
    public void The_mediator_only_drafts_and_declined_terms_are_kept_as_a_draft()
    {
        var view = table.Do(null, Suggest(Terms)).View(First);
        Assert.Equal((Terms, null, null), (view.DraftTerms, view.Terms, view.Suggestion));

        var later = Terms with { Instalments = null };
        Assert.Equal(later, table.Do(First, Suggest(later)).Take(Second, agree: false).View().DraftTerms);
    }

    [Fact]
    public void Bad_terms_are_refused_with_their_cause_and_the_agreed_ones_stay()
    {
        (AgreementTerms Terms, string Cause)[] bad =
        [
            (Terms with { PayBy = new(2025, 12, 30) }, "The date of the payment, 30 December 2025, is in the past"),
            (Terms with { RefinanceBy = DateOnly.MaxValue }, "more than 50 years"),
            (Terms with { Instalments = new(1) }, "from 2 to 360"),
            (Terms with { Instalments = new(12, 80) }, "0 to 25 per cent"),
            (Terms with { PayBy = null }, "date of the first one"),
            (Terms with { Clauses = ["Fine", new string('x', 2001)] }, "Clause 2 is too long"),
            (Terms with { Clauses = [null] }, "Clause 1"),
            (Terms with { FullNames = ["x", "Ben Birch"] }, "“x” is not a full name"),
            (Terms, "nothing would change"),
        ];
        table.Agreed(First, Suggest(Terms));

        Assert.All(bad, each => Assert.Contains(each.Cause, table.Try(First, Suggest(each.Terms)).Message));
        table.Change(First, Bundle.Of(1), new(First, 32_000.05m));
        Assert.Contains(
            "$0.05 is too little for 24", table.Try(First, Suggest(Terms with { Instalments = new(24) })).Message);
        Assert.Equal(
            (Terms, 0.05m), (table.View().Terms, table.View().Instalments.Sum(each => each.Amount - each.Interest)));
    }

    [Theory]
    [InlineData("USD")]
    [InlineData("JPY")]
    [InlineData("KWD")]
    public void Instalments_add_up_to_the_smallest_unit(string code) => Oracle.ForSeeds(300, (random, seed) =>
    {
        var currency = new Currency(code);
        var sum = random.Next(1_000_000, 50_000_000) * currency.SmallestUnit;
        var plan = new Instalments(random.Next(2, 121), seed % 2 == 0 ? null : random.Next(1, 1500) / 100m);

        var schedule = Schedule.Of(sum, new(2030, 1, 31), plan, currency);

        Assert.Equal((plan.Count, sum), (schedule.Count, schedule.Sum(each => each.Amount - each.Interest)));
        Assert.Equal(plan.Interest is null, schedule.All(each => each.Interest == 0));
        Assert.All(schedule, each => Assert.Equal(0, each.Amount % currency.SmallestUnit));
        Assert.InRange(schedule[^1].Amount / schedule[0].Amount, 0.97m, 1.05m);
        Assert.Equal(new DateOnly(2030, 2, 28), schedule[1].Due);
    });

    [Fact]
    public void A_schedule_with_interest_is_the_usual_annuity() => Assert.Equal(
        [(3366.55m, 0), (3366.55m, 66.33m), (3366.56m, 33.33m)],
        Schedule.Of(10_000, new(2030, 1, 1), new(3, 12), new("USD")).Select(each => (each.Amount, each.Interest)));

    [Fact]
    public void Each_party_has_their_own_duties_with_their_dates()
    {
        var duties = Duties.In(table.Agreed(First, Suggest(Terms with { Instalments = null })).View())
            .Select(duty => $"{duty.Who} {duty.By:MM-dd} {Words.English[duty.What]}");

        Assert.Equal(
            [
                "First 01-31 Pay Ben $46,000.", "First 02-01 Hand over Ben's things.",
                "First 02-15 Move $64,000 from Savings to Ben.", "Second 02-15 Apply for $60,000 of Pension to go to Ada.",
                "Second 03-01 Transfer the title to House to Ada.", "First 06-30 Have Ben released from Mortgage.",
            ],
            duties);
    }

    private static Move Suggest(AgreementTerms terms) => new() { Kind = MoveKind.SuggestTerms, Terms = terms };
}
