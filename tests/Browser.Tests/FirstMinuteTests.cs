namespace Browser.Tests;

public class FirstMinuteTests(Chromium chromium) : Journey(chromium)
{
    [Fact]
    public async Task The_home_page_is_read_and_tapped_before_Blazor_has_loaded()
    {
        var page = await OpenAsync("/how");
        var arrived = new TaskCompletionSource();
        await page.RouteAsync("**/blazor.web*.js", async route =>
        {
            await arrived.Task;
            await route.ContinueAsync();
        });

        await page.GotoAsync("/", new() { WaitUntil = WaitUntilState.Commit });
        await page.ShowsAsync("Divide what cannot be cut in half");
        await page.GetByRole(AriaRole.Link, new() { Name = "Try a sample" }).ClickAsync();
        arrived.SetResult();

        await page.ShowsAsync("Divide with the computer");
    }

    [Fact]
    public async Task The_sample_is_completed_signed_and_replayed_by_keyboard_alone()
    {
        var page = await OpenAsync("/");
        await page.TabToAndPressAsync("Try a sample");
        await page.ShowsAsync("Divide with the computer");
        await page.InspectAsync("sample");
        await page.TabToAndPressAsync("Start");
        await page.ShowsAsync("The other party is a computer");

        var guest = new Person(page, 30, 4, 25, 9, 3, 14, 20, 2)
        {
            Press = page.TabToAndPressAsync,
            Choose = card => page.Keyboard.PressAsync($"{card + 1}"),
        };
        do
        {
            await page.Locator("your-turn").WaitForAsync(new() { State = WaitForSelectorState.Attached });
        }
        while (await guest.TryMoveAsync());

        await page.TabToAndPressAsync("Continue to dates");
        await page.TabToAsync("Guest's full name");
        await page.Keyboard.TypeAsync("A Guest");

        await page.TabToAndPressAsync("Suggest these terms");
        await page.TabToAsync("I have listed all");
        await page.Keyboard.PressAsync("Space");
        await page.TabToAsync("Type your full name to sign");
        await page.Keyboard.TypeAsync("A Guest\n");
        await page.ShowsAsync("Your agreement is signed");

        await page.TabToAndPressAsync("Menu");
        await page.TabToAndPressAsync("What has happened so far");
        await page.TabToAndPressAsync("Replay step by step");
        await page.ShowsAsync("Step 1 of");
        await page.Keyboard.PressAsync("End");
        await page.ShowsAsync("The agreement is final");
        await page.Keyboard.PressAsync("ArrowLeft");
        await page.ShowsAsync("Robin (computer) signed");
        await page.InspectAsync("replay");
        await page.ReloadAsync();
        await page.ShowsAsync("Robin (computer) signed");
    }

    [Fact]
    public async Task One_window_shows_all_three_and_the_explanation_is_a_link_away()
    {
        var page = await OpenAsync("/how");
        await page.InspectAsync("how");
        await page.GetByRole(AriaRole.Link, new() { Name = "Try a sample" }).ClickAsync();
        await page.PressAsync("Show side by side");

        foreach (var pane in new[] { "Alex's screen", "Sam's screen" })
        {
            await page.GetByLabel(pane).GetByText("Yes, this is right").ClickAsync();
        }

        await Expect(page.GetByLabel("The mediator's screen")).ToContainTextAsync("Private questions began on 8 items");
        await page.InspectAsync("teaching");
    }
}
