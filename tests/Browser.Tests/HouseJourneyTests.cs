namespace Browser.Tests;

public class HouseJourneyTests(Chromium chromium) : Journey(chromium)
{
    [Fact]
    public async Task Someone_who_cannot_afford_the_house_gets_their_share_of_it_and_trades_the_pension()
    {
        var page = await OpenAsync("/sample");
        await page.PressAsync("Try the separation");
        await page.AgreeWhoKeepsAsync("Car", "Guest");
        await page.ShowsAsync("It counts as $14,000 on Guest's side.");
        await page.InspectAsync("large-things");
        await page.PressAsync("Yes, this list is right");

        await page.PressAsync("Try a figure first");
        await Expect(page.GetByLabel("Your balance sheet")).ToContainTextAsync("−\u2060$70,000");
        await page.InspectAsync("what-if");
        await page.GetByLabel("Not at that price").CheckAsync();
        await page.BidAsListedAsync("Camper van", "Piano");
        await page.ShowsAsync("Robin (computer) keeps House, at a price of $420,000.");
        await page.ShowsAsync("$60,000 of Pension goes from Robin (computer) to Guest");

        await page.RevealAsync("Want to fine-tune it?");
        await page.PressAsync("Suggest a change of your own");
        await page.GetByLabel("Share the accounts differently").CheckAsync();
        await page.GetByLabel("Your part of Pension").FillAsync("0");
        await page.ShowsAsync("Then: The accounts are shared as the balance sheet shows.");
        await page.InspectAsync("other-amounts");
        await page.PressAsync("Suggest this to");
        await page.ShowsAsync("Adjusted by agreement");
        await Expect(page.Locator("main")).Not.ToContainTextAsync("of Pension goes");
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
        await ada.PressAsync("Yes, this list is right");
        await ada.ShowsAsync("First say what “Hypothek” is.");
        await ada.InspectAsync("line-questions");
        await ada.GetByLabel("Which thing is it a loan on?")
            .SelectOptionAsync(new SelectOptionValue { Label = "Wohnung in Köln" });
        await ada.PressAsync("It is Ben's pension");
        await ben.ShowsAsync("A pension, shared, in Ben's name");
        await ben.ShowsAsync("Nobody gets it for less than $300,000");
        await ben.PressAsync("Yes, this list is right");
        await ada.ReachAsync(await ben.VersionAsync());
        await ada.PressAsync("Yes, this list is right");

        await ben.ReachAsync(await ada.VersionAsync());
        await ben.ShowsAsync("Would you keep it at $300,000?");
        await ben.OpenFromMenuAsync("The whole list");
        await ben.PressAsync("Edit Wohnung");
        await ben.GetByLabel("Value of one").FillAsync("320,000");
        await ben.InspectAsync("correct-value");
        await ben.PressAsync("Suggest this to Ada");
        await ada.ShowsAsync("set its value to $320,000");
        await ada.InspectAsync("correction");
        await ada.PressAsync("Correct the list");
        await ada.ShowsAsync("Would you keep it at $320,000?");
    }

    [Fact]
    public async Task Stopping_after_the_house_signs_that_much_and_one_tap_starts_a_case_for_the_rest()
    {
        var (_, ada, ben) = await SetUpAsync($"{Households.List(8)}\nHouse,,420000");
        await ada.AgreeWhoKeepsAsync("House", "Ada");
        await ben.ShowsAsync("It counts as $420,000 on Ada's side.");
        await ben.PressAsync("Yes, this list is right");
        await ada.ReachAsync(await ben.VersionAsync());
        await ada.PressAsync("Yes, this list is right");
        await ada.ShowsAsync("How much is each thing worth to you?");

        await ada.OpenFromMenuAsync("Stop here");
        await ada.InspectAsync("stop-here");
        await ada.PressAsync("Ask Ben to sign what is settled");
        await ben.ShowsAsync("Ada pays Ben $210,000.");
        await ben.InspectAsync("partial-suggested");
        await ben.PressAsync("Agree to leave the rest");
        await ada.SuggestTermsAsync("Ada Marsh", "Ben Marsh");
        await ben.ShowsAsync("does not settle who gets or pays for Upright piano");
        await ben.InspectAsync("terms-suggested");
        await ben.PressAsync("Agree to the terms");
        await ada.SignAsync("Ada Marsh");
        await ben.SignAsync("Ben Marsh");

        await ben.PressAsync("Start a new case for the rest");
        await ben.ShowsAsync("Invite Ada");
        await Expect(ben.GetByLabel("The list").GetByRole(AriaRole.Heading)).ToHaveTextAsync("8 items");
    }
}
