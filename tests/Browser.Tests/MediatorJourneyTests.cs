namespace Browser.Tests;

public class MediatorJourneyTests(Chromium chromium) : Journey(chromium)
{
    [Fact]
    public async Task A_mediator_follows_a_case_from_the_desk_pauses_it_and_reissues_a_seat()
    {
        var desk = await OpenAsync("/desk");
        await desk.PressAsync("Make my desk");
        await desk.ShowsAsync("No current cases");
        var mediator =
            await OpenAsync(
                await desk.GetByRole(AriaRole.Link, new() { Name = "New case" }).GetAttributeAsync("href"),
                desk.Context);
        await mediator.GetByLabel("First person's name").FillAsync("Ada");
        await mediator.GetByLabel("Second person's name").FillAsync("Ben");
        await mediator.GetByRole(AriaRole.Button, new() { Name = "separation" }).ClickAsync();
        await Expect(mediator.GetByLabel("What is to be divided?")).Not.ToBeEmptyAsync();
        await mediator.PressAsync("Create the session");
        await desk.ShowsAsync("Waiting for Ben to take their seat");
        await mediator.InspectAsync("mediator-start");

        var ada =
            await OpenAsync(await mediator.GetByLabel("Invitation for Ada", new() { Exact = true }).InputValueAsync());
        await ada.InspectAsync("invitation");
        await ada.PressAsync("I am Ada");
        await ada.PressAsync("Yes, this is right");
        await Expect(desk.Locator("main")).Not.ToContainTextAsync("Waiting for Ada");
        await desk.InspectAsync("desk");

        await mediator.GetByLabel("A note to both").FillAsync("Let us talk on Monday.");
        await mediator.PressAsync("Post the note");
        await mediator.PressAsync("Pause");
        await ada.ShowsAsync("Let us talk on Monday.");
        await ada.ShowsAsync("The mediator has paused the session");
        await ada.InspectAsync("paused");
        await mediator.PressAsync("Resume");

        await mediator.PressAsync("Links");
        await mediator.GetByRole(AriaRole.Menuitem, new() { Name = "Lost link?" }).ClickAsync();
        await mediator.PressAsync("Reissue Ada's seat");
        await mediator.PressAsync("Yes: reissue");
        await ada.ShowsAsync("does not open a session");
        await (await SitAsync(mediator, "Ada")).ShowsAsync("The mediator reissued Ada's seat");
        await desk.PressAsync("Archive: Ada and Ben");
        await desk.ShowsAsync("No current cases");
    }

    [Fact]
    public async Task Long_names_fit_through_the_original_procedure_to_a_printed_agreement_and_a_checked_record()
    {
        var word = "Donaudampfschifffahrtsgesellschaftskapitänsmützenabzeichen";
        var (mediator, ada, ben) = await SetUpAsync(
            $"{word} with a very long description of what it is and where it stood - 1,250,000.50\nساعة الجدة\n古い時計\nRug",
            async setup =>
            {
                await setup.GetByLabel("Title").FillAsync($"{word} {word}");
                await setup.GetByLabel("First person's name").FillAsync($"Ada{word[..55]}");
                await setup.PressAsync("Procedure");
                await setup.GetByLabel("Original").CheckAsync();
            });
        Person[] people = [new(ada, 9, 5, 3, 2), new(ben, 2, 4, 6, 9)];
        await (await Person.PlayAsync(people[1], people[0], "PickItem")).Page.InspectAsync("long-pick-item");
        await Person.PlayAsync(people[0], people[1], "Settled");

        await ben.InspectAsync("long-outcome");
        await mediator.InspectAsync("long-mediator");

        await ben.SuggestTermsAsync("Ada Marsh", "Ben Marsh");
        await ada.AgreeToTheTermsAsync(ben);
        await ben.ShowsAsync("The PDF cannot draw some of the characters");
        await ben.RevealAsync("Other files");
        var record = await ben.RunAndWaitForDownloadAsync(() => ben.PressAsync("Record"));
        var fingerprint = await ben.Locator(".fingerprint").InnerTextAsync();
        await ben.GetByRole(AriaRole.Link, new() { Name = "Print page" }).First.ClickAsync();
        await ben.ShowsAsync("DRAFT");
        await ben.ShowsAsync(fingerprint);
        await ben.InspectAsync("print");

        var stranger = await OpenAsync("/replay");
        await stranger.GetByLabel("Open a record").SetInputFilesAsync(await record.PathAsync());
        await stranger.ShowsAsync(fingerprint);
        await stranger.GetByLabel("Paste either hash").FillAsync(fingerprint);
        await stranger.ShowsAsync("That is this record's fingerprint");
        await stranger.GetByRole(AriaRole.Slider).FillAsync("3");
        await stranger.ShowsAsync("Step 3 of");
        await stranger.InspectAsync("record");
    }
}
