namespace Browser.Tests;

public class ListMakingTests(Chromium chromium) : Journey(chromium)
{
    [Fact]
    public async Task Two_people_walk_the_house_with_a_tap_a_thing_and_a_broken_line_loses_nothing()
    {
        var (_, ada, ben) = await SetUpAsync("", setup => setup.GetByLabel("No list yet").CheckAsync());
        var picture = await ada.ScreenshotAsync();
        FilePayload Photo(int number) => new() { Name = $"{number}.png", MimeType = "image/png", Buffer = picture };
        async Task ShootAsync()
        {
            var camera = await ada.RunAndWaitForFileChooserAsync(() => ada.GetByLabel("Take a photo").ClickAsync());
            await camera.SetFilesAsync(Photo(0));
            await Expect(ada.GetByLabel("What is it?")).ToBeFocusedAsync();
        }

        await Task.WhenAll(ada.PressAsync("Add something"), ben.PressAsync("Add something"));
        await ben.GetByLabel("Which room").FillAsync("Garage");
        await ben.GetByLabel("Choose photos").SetInputFilesAsync(Enumerable.Range(1, 5).Select(Photo));
        await ada.GetByLabel("Which room").FillAsync("Küche");
        await ShootAsync();
        await ada.Keyboard.TypeAsync("Kettle");
        await ShootAsync();
        await ben.ShowsAsync("5 of 5 added");
        await ada.ShowsAsync("2 of 2 added");

        // The server gets the third photo, and its answer is lost.
        await ada.RouteAsync("**/snapshots/*", async route =>
        {
            await route.FetchAsync();
            await route.AbortAsync();
        });
        await ShootAsync();
        await ada.Keyboard.TypeAsync("Toaster\n");
        await Expect(ada.Button("Try again")).ToBeVisibleAsync();
        await ada.UnrouteAllAsync();

        // The queue's own timer may get there first, and hide the button.
        await ada.Locator("thing-camera [data-retry]").DispatchEventAsync("click");

        await ben.GoHomeAsync();
        await ben.OpenTheLinesAsync();
        await ben.ShowsAsync("Toaster");
        await ben.ShowsAsync("Kettle");
        await Expect(ben.Locator("[data-detour] private-photo")).ToHaveCountAsync(8);
        await Expect(ada.GetByLabel("Just added").GetByRole(AriaRole.Listitem).First).ToContainTextAsync("Toaster");
        await ada.InspectAsync("camera");
    }

    [Fact]
    public async Task Photos_that_wait_outlast_a_reload_and_are_named_later_by_typing_and_Enter()
    {
        var (_, ada, ben) = await SetUpAsync("Item,Room\nLadder,Garage");
        var photo = new FilePayload { Name = "1.png", MimeType = "image/png", Buffer = await ada.ScreenshotAsync() };
        await ada.PressAsync("Add something");
        await ada.PressAsync("Add things with the camera");
        await ada.RouteAsync("**/snapshots/*", route => route.AbortAsync());
        await ada.GetByLabel("Which room").FillAsync("garage");
        await ada.GetByLabel("Choose photos").SetInputFilesAsync([photo, photo]);
        await Expect(ada.Button("Try again")).ToBeVisibleAsync();

        await ada.ReloadAsync();
        await ada.UnrouteAllAsync();
        await Expect(ben.Locator("main")).ToContainTextAsync("Photo 3");

        await ada.PressAsync("Name the photos");
        await ada.GetByLabel("Name of thing 2").FocusAsync();
        await ada.Keyboard.TypeAsync("Drill\nSaw\n");
        await ben.ShowsAsync("Drill");
        await ben.ShowsAsync("Saw");
        await ben.OpenTheLinesAsync();
        await Expect(ben.Locator("main")).Not.ToContainTextAsync("garage");
    }

    [Fact]
    public async Task Photos_that_wait_outlast_a_restart_of_the_server()
    {
        var (_, ada, _) = await SetUpAsync("Ladder");
        var photo = new FilePayload { Name = "1.png", MimeType = "image/png", Buffer = await ada.ScreenshotAsync() };
        await ada.PressAsync("Add something");
        await ada.PressAsync("Add things with the camera");
        await Expect(ada.GetByLabel("Which room")).ToBeVisibleAsync();

        IsCuttingTheLine = true;
        await Server.StopAsync();
        await ada.GetByLabel("Choose photos").SetInputFilesAsync([photo, photo]);
        Server.Start();

        await ada.ShowsAsync("Photo 3");
    }

    [Fact]
    public async Task A_no_to_the_question_about_money_outlasts_a_reload()
    {
        var (_, ada, ben) = await SetUpAsync("Piano - 900\nLamp - 40");
        await ada.OpenTheLinesAsync();
        await ada.PressAsync("Edit Lamp");
        await ada.GetByLabel("Name", new() { Exact = true }).FillAsync("Savings box");
        await ada.PressAsync("Save");
        await ben.PressAsync("No: leave Savings box");
        await Expect(ben.Button("It is money")).ToBeHiddenAsync();

        await ben.ReloadAsync();

        await ben.ShowsAsync("Is this everything?");
        await Expect(ben.Button("It is money")).ToBeHiddenAsync();
    }

    [Fact]
    public async Task A_name_typed_at_the_camera_keeps_a_value_that_was_given_meanwhile()
    {
        var (_, ada, ben) = await SetUpAsync("", setup => setup.GetByLabel("No list yet").CheckAsync());
        await ada.PressAsync("Add something");
        await ada.GetByLabel("Take a photo").SetInputFilesAsync(
            new FilePayload { Name = "1.png", MimeType = "image/png", Buffer = await ada.ScreenshotAsync() });
        await ben.OpenTheLinesAsync();
        await ben.PressAsync("Edit Photo 1");
        await ben.GetByLabel("Value of one").FillAsync("75");
        await ben.PressAsync("Save");
        await ada.ShowsAsync("$75");

        await ada.GetByLabel("What is it? This").PressSequentiallyAsync("Kettle\n");

        await Expect(ada.GetByLabel("Just added")).ToContainTextAsync("Kettle");
        await Expect(ada.GetByLabel("Just added")).ToContainTextAsync("$75");
    }

    [Fact]
    public async Task A_removal_is_put_back_and_a_dispute_ends_at_the_midpoint_or_is_left()
    {
        var (_, ada, ben) =
            await SetUpAsync("Piano - 3000\nCoin collection - 31000\nSofa - 900\nDesk - 700\nVan - 29000");
        await ben.OpenTheLinesAsync();
        await ben.PressAsync("Edit Coin collection");
        await ben.PressAsync("Remove from the list");
        await ben.PressAsync("Edit Sofa");
        await ben.GetByLabel("Value of one").FillAsync("200");
        await ben.PressAsync("Save");
        await Expect(ben.Button("Save")).ToHaveCountAsync(0);
        await ben.GoHomeAsync();

        await ada.ShowsAsync("Ben changed Sofa. It was: $900. It is now: $200.");
        await ada.ShowsAsync("Ben removed Coin collection ($31,000).");
        await ada.InspectAsync("changes");
        await ada.PressAsync("Put it back: Coin collection");
        await ben.ShowsAsync("Ada added Coin collection ($31,000).");

        await DisputeAsync(
            ada, "Sofa", "It is two years old", () => ada.GetByLabel("What it is worth").FillAsync("800"));
        await DisputeAsync(
            ben,
            "Piano",
            "My aunt left it to me",
            () => ben.GetByLabel("What do you dispute?").SelectOptionAsync("Whose it is"));
        await ben.PressAsync("Offer the midpoint, $500");
        await ada.ShowsAsync("Ben says that it belongs to Ben alone: “My aunt left it to me”");
        await ada.ShowsAsync("Ben offers the midpoint");
        await ada.InspectAsync("disputes");
        await ada.PressAsync("Agree on $500");
        await ben.ShowsAsync("On Sofa, Ada agreed that it is worth $500.");
        await Expect(ben.Button("Put it back: Sofa")).ToHaveCountAsync(0);
        await ben.OpenTheLinesAsync();
        await ben.ShowsAsync("Agreed by both");
    }

    [Fact]
    public async Task A_misread_line_is_put_right_in_the_preview()
    {
        var page = await OpenAsync("/new");
        await page.GetByLabel("What is to be divided?").FillAsync("Van - 5000\nDentist - 300\nRake - 40");
        await page.PressAsync("Check how it reads");
        await page.PressAsync("Dentist");
        await page.InspectAsync("preview");
        await page.GetByLabel("What is this line?").SelectOptionAsync("Debt");
        await page.PressAsync("Save");
        await Expect(page.Locator(".figures")).ToContainTextAsync("4,740");

        await page.GetByLabel("What is to be divided?").FillAsync("Hose - 10\nVan - 5000\nDentist - 300\nRake - 40");
        await page.PressAsync("Check how it reads");
        await Expect(page.Locator(".figures")).ToContainTextAsync("4,750");
        await page.ReloadAsync();
        await Expect(page.Locator(".figures")).ToContainTextAsync("4,750");
    }

    private static async Task DisputeAsync(IPage page, string thing, string reason, Func<Task> say)
    {
        await page.OpenTheLinesAsync();
        await page.PressAsync($"Edit {thing}");
        await page.PressAsync("We disagree about this");
        await say();
        await page.GetByLabel("Your reason").FillAsync(reason);
        await page.PressAsync("Tell ");
        await page.ShowsAsync($"“{reason}”");
        await page.GoHomeAsync();
    }
}
