namespace Browser.Tests;

public class HeirsJourneyTests(Chromium chromium) : Journey(chromium)
{
    [Fact]
    public async Task Two_heirs_go_from_counts_and_keepsakes_to_a_packing_list()
    {
        var (_, ada, ben) = await SetUpAsync(
            "Item,Room,Quantity,Value of one\nGlass,Kitchen,12,15\nClock,Kitchen,1,200\nDesk,Study,1,210\nOld letters,Study,1,10");
        await ada.PressAsync("Yes, and Ben keeps the originals");
        await ada.PressAsync("Together, or shared out?");
        await ada.GetByLabel("Share them out").CheckAsync();
        await ben.ShowsAsync("Ada shared out 12 × Glass: 6 for Ada and 6 for Ben.");
        await ada.InspectAsync("counts");
        await ada.GoHomeAsync();
        await Pages.BothConfirmAsync(ada, ben);

        await ben.PressAsync("More about Clock");
        await ben.GetByLabel("Why it matters").PressSequentiallyAsync("Dad wound it on Sundays.");
        await ben.InspectAsync("keepsake");
        await ben.PressAsync("Show it to Ada");
        await ada.ShowsAsync("Dad wound it on Sundays.");
        await ben.GoHomeAsync();
        await Person.PlayAsync(new(ada, 0, 9, 1), new(ben, 0, 1, 9), "Settled");

        await ada.OpenFromMenuAsync("Your packing list");
        await Expect(ada.GetByRole(AriaRole.Region, new() { Name = "Kitchen" }).Locator("li")).ToHaveTextAsync(["Clock", "6 × Glass"]);
        await ada.ShowsAsync("Ben keeps the originals.");
        await ada.InspectAsync("packing");
    }
}
