namespace Browser.Tests;

public class HouseJourneyTests(Chromium chromium) : Journey(chromium)
{
    [Fact]
    public async Task Someone_who_cannot_afford_the_house_gets_their_share_of_it_and_trades_the_pension()
    {
        var page = await OpenAsync("/sample");
        await page.PressAsync("Try the separation");
        await page.OpenTheLinesAsync();
        await page.PressAsync("Edit Car");
        await page.GetByLabel("What happens to it").SelectOptionAsync("First");
        await page.PressAsync("Save");
        await page.Button("Edit Car").WaitForAsync();
        await page.GoHomeAsync();
        await page.InspectAsync("large-things");
        await page.PressAsync("Yes, this is right");
        await page.PressAsync("We both want it");

        await page.PressAsync("Try a figure first");
        await Expect(page.GetByLabel("Your balance sheet")).ToContainTextAsync("−\u2060$70,000");
        await page.InspectAsync("what-if");
        await page.GetByLabel("Not at that price").CheckAsync();
        await page.BidAsListedAsync("Camper van", "Piano");
        await page.ShowsAsync("Robin (computer) keeps House, and owes you $95,000 for your share of it.");
        await page.PressAsync("See the sums");
        await page.ShowsAsync("$60,000 of Pension, which is 50% of it, goes from Robin (computer) to Guest");
        await page.GoHomeAsync();
        await page.PressAsync("Change something");
        await page.InspectAsync("change-something");
        await page.PressAsync("The money is not right");
        await page.GetByLabel("Pensions").SelectOptionAsync(new SelectOptionValue { Label = "Each keeps their own" });
        await page.ShowsAsync("Guest's part of Pension $60,000 $0");
        await page.InspectAsync("other-amounts");
        await page.PressAsync("Suggest this to");
        await page.ShowsAsync("Agreed by both: Money and pensions shared differently.");
        await page.PressAsync("See the sums");
        await page.ShowsAsync("Balance sheet");
        await Expect(page.Locator("main")).Not.ToContainTextAsync("of Pension, which");
    }

    [Fact]
    public async Task A_loan_and_a_pension_are_asked_about_first_and_a_value_is_corrected_by_both_later()
    {
        var (_, ada, ben) = await SetUpAsync(
            "Item,Value\nWohnung in Köln,300000\nFerienhaus,90000\nHypothek,120000\nRiester-Rente,40000\nSofa,900",
            async page =>
            {
                await page.PressAsync("Check how it reads");
                await page.ShowsAsync("5 items read");
            });
        await ada.PressAsync("Yes, this is right");
        await ada.ShowsAsync("First say what “Hypothek” is.");
        await ada.InspectAsync("line-questions");
        await ada.GetByLabel("Which thing is it a loan on?")
            .SelectOptionAsync(new SelectOptionValue { Label = "Wohnung in Köln" });
        await ada.PressAsync("It is Ben's pension");
        await ben.ShowsAsync("A pension, shared, in Ben's name");
        await ben.ShowsAsync("Next: what should happen to Wohnung in Köln");
        await ben.ConfirmTheListAsync();
        await ada.ReachAsync(await ben.VersionAsync());
        await ada.PressAsync("Yes, this is right");

        await ben.ReachAsync(await ada.VersionAsync());
        await ben.PressAsync("We both want it");
        await ada.PressAsync("We both want it");
        await ben.ShowsAsync("Would you keep it at $300,000?");
        await ben.OpenFromMenuAsync("The list");
        await ben.OpenTheLinesAsync();
        await ben.PressAsync("Edit Wohnung");
        await ben.GetByLabel("Value of one").FillAsync("320,000");
        await ben.InspectAsync("correct-value");
        await ben.PressAsync("Suggest this to Ada");
        await ada.PressAsync("Look");
        await ada.ShowsAsync("From $300,000 to $320,000");
        await ada.InspectAsync("correction");
        await ada.PressAsync("Agree to this");
        await ada.ShowsAsync("Would you keep it at $320,000?");
    }

    [Fact]
    public async Task Stopping_after_the_house_signs_that_much_and_one_tap_starts_a_case_for_the_rest()
    {
        var (_, ada, ben) = await SetUpAsync($"{Households.List(8)}\nHouse,,420000");
        await Pages.BothConfirmAsync(ben, ada);
        await ben.MarkAsync("Ada keeps it");
        await ada.MarkAsync("You keep it");
        await ada.ShowsAsync("How much do you want each?");

        await ada.OpenFromMenuAsync("Stop here");
        await ada.InspectAsync("stop-here");
        await ada.PressAsync("Ask Ben to sign what is settled");
        await ben.PressAsync("Look");
        await ben.ShowsAsync("Ada pays Ben $210,000.");
        await ben.InspectAsync("partial-suggested");
        await ben.PressAsync("Agree to this");
        await ada.SuggestTermsAsync("Ada Marsh", "Ben Marsh");
        await ada.ShowsAsync("This is what you suggested");
        await ben.PressAsync("Continue to");
        await ben.ShowsAsync("does not settle who gets or pays for Upright piano");
        await ben.InspectAsync("terms-suggested");
        await ben.PressAsync("Agree to this");
        await ada.SignAsync("Ada Marsh");
        await ben.SignAsync("Ben Marsh");

        await ben.PressAsync("Start a new case for the rest");

        await ben.ShowsAsync("See or edit all 8 lines");
        await ada.PressAsync("Go to the new case");
        await ada.ShowsAsync("See or edit all 8 lines");
    }
}
