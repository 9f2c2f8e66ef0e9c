namespace Browser.Tests;

public class WayOutJourneyTests(Chromium chromium) : Journey(chromium)
{
    [Fact]
    public async Task A_house_deadlock_goes_through_bids_and_a_change_to_two_signatures()
    {
        var (mediator, ada, ben) = await SetUpAsync("House\nCar\nDog");
        await Person.PlayAsync(new(ada, 90, 5, 3), new(ben, 70, 2, 6), "WayOut");
        await Expect(ada.Locator(".docked button")).ToBeInViewportAsync();
        await ada.RevealAsync("Balance it with a payment");
        await ada.PressAsync("Choose this: Balance it with a payment");
        await ben.ShowsAsync("Ada chose “Balance it with a payment”");
        await ben.Locator("[data-way=SetAside] summary").ClickAsync();
        await ben.PressAsync("Choose the items");
        await ben.InspectAsync("ways-out");
        await ben.PressAsync("Agree with Ada: Balance it with a payment");

        foreach (var (page, house, rest, most) in new[] { (ada, "310000", "8000", "$151,000"), (ben, "280000", "9000", "$135,500") })
        {
            await page.GetByLabel("Side A: your price").FillAsync(house);
            await page.GetByLabel("Side B: your price").FillAsync(rest);
            await (page == ada ? page.InspectAsync("bid") : Task.CompletedTask);
            await page.PressAsync("Check my bid");
            await page.ShowsAsync($"The most you could owe: {most}");
            await page.PressAsync("Seal my bid");
        }

        await mediator.ShowsAsync("Ada pays Ben $143,250.");
        await Expect(mediator.Locator("body")).Not.ToContainTextAsync("310,000");
        await ada.PressAsync("Change something");
        await ada.PressAsync("A thing is on the wrong side");
        await ada.PressAsync("Dog");
        await ada.ShowsAsync("It does not move with Dog");
        await ada.InspectAsync("payment");
        await ada.PressAsync("Suggest this to Ben");
        await ben.ShowsAsync("Ada would get Dog");
        await ben.InspectAsync("suggestion");
        await ben.PressAsync("Agree to this");
        await ben.PressAsync("It is not enough");
        await ben.ShowsAsync("You said that it is not");
        await ada.InspectAsync("adjusted");

        await Pages.AgreeAndSignAsync(ada, ben);
        await ada.ShowsAsync("Your agreement is signed");
        await mediator.ShowsAsync("Both have signed. The agreement is final.");
        await ada.InspectAsync("signed");
    }

    [Fact]
    public async Task Unequal_shares_are_confirmed_with_the_list_and_asked_about_in_plain_words()
    {
        var (_, ada, ben) = await SetUpAsync("Shop\nVan\nStock\nWebsite", async setup =>
        {
            await setup.PressAsync("Shares");
            await setup.GetByLabel("Shares, first person to second").FillAsync("3:2");
        });
        await ben.ShowsAsync("40% for you, and 60% for Ada");

        var asked = (await Person.PlayAsync(new(ada, 9, 5, 3, 2), new(ben, 2, 4, 6, 9), "Enough")).Page;
        await asked.ShowsAsync($"Is the first side at least your {(asked == ada ? 60 : 40)}%?");
        await asked.InspectAsync("enough");
    }

    [Fact]
    public async Task A_deadlock_from_a_slip_is_mended_from_the_list_of_answers()
    {
        var (mediator, ada, ben) = await SetUpAsync("Piano\nCar\nDog");
        await Person.PlayAsync(new(ada, 60, 20, 15), new(ben, 60, 20, 15), "WayOut");

        await ben.OpenFromMenuAsync("Your answers");
        await ben.ShowsAsync("The result rests on these");
        await ben.InspectAsync("correcting");
        await ben.GetByRole(AriaRole.Button, new() { Name = "Change", Exact = true }).First.ClickAsync();
        await ada.ShowsAsync("Ben made a correction");
        await Expect(ben.Locator("[data-detour]")).ToHaveCountAsync(0);
        await Person.PlayAsync(new(ben, 30, 25, 20), new(ada, 60, 20, 15), "Settled");
        await mediator.ShowsAsync("A fair split");

        await ada.PressAsync("Change something");
        await ada.PressAsync("My side is not enough");
        await ada.PressAsync("This is not enough for me");
        await mediator.ShowsAsync("Ada made a correction");
    }
}
