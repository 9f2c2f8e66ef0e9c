namespace Browser.Tests;

public class WatchingTests(Chromium chromium) : Journey(chromium)
{
    [Fact]
    public async Task A_reader_steps_through_the_undercut_changes_the_example_shares_it_and_plays_it()
    {
        var page = await OpenAsync("/how");
        await page.ShowsAsync("Four things, two people");
        await page.GetByRole(AriaRole.Button, new() { Name = "Next", Exact = true }).ClickAsync();
        await page.ShowsAsync("Step 2 of 6");
        await page.Keyboard.PressAsync("End");
        await page.ShowsAsync("Why neither would swap");
        await page.Keyboard.PressAsync("ArrowLeft");
        await page.ShowsAsync("So Sam undercuts");
        await page.InspectAsync("undercut");

        await page.PressAsync("No fair split");
        await page.ShowsAsync("Why no split is fair to both");
        await RetypeAsync(page.GetByLabel("Sam's points for Lamp"), "lots");
        await page.ShowsAsync("Sam's points for “Lamp” must be a whole number");
        await RetypeAsync(page.GetByLabel("Sam's points for Lamp"), "12");
        await Expect(page.GetByLabel("The simplified procedure")).ToContainTextAsync("Fair to both");

        var shared = await OpenAsync(page.Url);
        await Expect(shared.GetByLabel("Sam's points for Lamp")).ToHaveValueAsync("12");
        await shared.GetByLabel("The simplified procedure").GetByText("Play it for real").ClickAsync();
        await Expect(shared.GetByLabel("Alex's screen")).ToContainTextAsync("Bicycle");
        await shared.ShowsAsync("Answer for each by these points");
    }

    [Fact]
    public async Task The_room_follows_a_deadlock_live_and_the_replay_proves_it_once_both_open_their_answers()
    {
        var (mediator, ada, ben) = await SetUpAsync("Piano\nCar\nDog");
        await mediator.GetByRole(AriaRole.Link, new() { Name = "Room view" }).ClickAsync();
        await mediator.ShowsAsync("Where the things stand");
        await Person.PlayAsync(new(ada, 60, 20, 15), new(ben, 60, 20, 15), "WayOut");
        await mediator.ShowsAsync("Next: both choose a way forward");
        await mediator.InspectAsync("room");
        Assert.DoesNotContain('#', mediator.Url);

        await mediator.GotoAsync(mediator.Url.Replace("/room/", "/replay/", StringComparison.Ordinal));
        await mediator.ShowsAsync("What happened");
        await Expect(mediator.GetByLabel("The proof")).ToHaveCountAsync(0);
        foreach (var party in new[] { ada, ben })
        {
            await party.OpenFromMenuAsync("Your link and your data", "Open the answers");
            await party.PressAsync("Open my answers");
            await party.PressAsync("Yes: open my answers");
        }

        await mediator.ShowsAsync("Why no split is fair to both");
        await Expect(mediator.Locator(".splits > li")).ToHaveCountAsync(4);
        await mediator.InspectAsync("proof");
    }

    private static async Task RetypeAsync(ILocator field, string text)
    {
        await field.SelectTextAsync();
        await field.PressSequentiallyAsync(text);
        await field.PressAsync("Enter");
    }
}
