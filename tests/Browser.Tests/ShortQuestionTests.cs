namespace Browser.Tests;

public class ShortQuestionTests(Chromium chromium) : Journey(chromium)
{
    private const string Photo = """
        () => {
            const canvas = Object.assign(document.createElement('canvas'), { width: 400, height: 300 });
            Object.assign(canvas.getContext('2d'), { fillStyle: 'peru' }).fillRect(0, 0, 400, 300);
            return canvas.toDataURL('image/jpeg').split(',')[1];
        }
        """;

    [Fact]
    public async Task Every_short_question_is_seen_whole_on_a_small_phone_with_its_photos()
    {
        var (_, ada, ben) = await SetUpAsync(Households.List(26));
        await AddPhotosAsync(ada);
        await ada.InspectAsync("list-26");
        Person[] people =
            [new(ada, Households.Taste(1)) { Rates = 26 }, new(ben, Households.Taste(2)) { Rates = 26 }];
        await Person.PlayAsync(people[0], people[1], "RateItems");
        await ben.ReachAsync(await ada.VersionAsync());
        await people[1].TryMoveAsync();
        await ada.ReachAsync(await ben.VersionAsync());
        await ada.InspectAsync("rating-26");
        await people[0].TryMoveAsync();
        await ada.ShowsAsync("Now tell your favourites apart");
        await ada.InspectAsync("favourites-26");
        await people[0].TryMoveAsync();
        await people[0].TryMoveAsync();
        await ada.InspectAsync("short-26");

        await ada.SetViewportSizeAsync(360, 640);
        var asked = 0;
        for (; await ada.Locator(".short-question").CountAsync() > 0; asked++)
        {
            foreach (var part in await ada.Locator(".short-question :is(h1, [data-item], button)").AllAsync())
            {
                await Expect(part).ToBeInViewportAsync(new() { Ratio = 1 });
            }

            await people[0].TryMoveAsync();
        }

        Assert.InRange(asked, 5, 30);
        await ada.PressAsync("Ask me a few more");
        await ada.ShowsAsync("about 4 more");
        await (await Person.PlayAsync(people[0], people[1], "Respond")).Page.InspectAsync("response-26");
        await Person.PlayAsync(people[0], people[1], "Settled");
        await ada.InspectAsync("outcome-26");
    }

    [Fact]
    public async Task A_proposal_of_a_hundred_items_leads_with_what_matters_and_the_rest_is_in_one_menu()
    {
        var (_, ada, ben) = await SetUpAsync(Households.List(100));
        Person[] people = [new(ada, Households.Taste(1)) { Rates = 100 }, new(ben, Households.Taste(2))];
        var responder = (await Person.PlayAsync(people[0], people[1], "Respond")).Page;

        await responder.ShowsAsync(" more, $");

        await Expect(responder.Locator("[data-item]:visible")).ToHaveCountAsync(16);
        await responder.InspectAsync("response-100");

        await responder.PressAsync("Menu");
        Assert.InRange(await responder.Locator(".menu .entry:visible").CountAsync(), 1, 6);

        // A line that the open menu happens to half cover would count as too small a target.
        await responder.InspectAsync("menu", part: ".party-header");
        await responder.PressAsync("Your answers");
        await responder.ShowsAsync("You chose");
        await responder.InspectAsync("own-answers");
        await responder.ReloadAsync();
        await responder.ShowsAsync("You chose");
        await responder.GoBackAsync();
        await Expect(responder.Button("Accept my side")).ToBeVisibleAsync();
    }

    private static async Task AddPhotosAsync(IPage page)
    {
        var photo = new FilePayload
        {
            Name = "photo.jpg",
            MimeType = "image/jpeg",
            Buffer = Convert.FromBase64String(await page.EvaluateAsync<string>(Photo)),
        };
        await page.OpenTheLinesAsync();
        foreach (var (before, line) in Households.List(26).Split('\n').Skip(1).Index())
        {
            await page.PressAsync($"Edit {line.Split(',')[0]}");
            var version = await page.VersionAsync();
            await page.GetByLabel("Add a photo").SetInputFilesAsync(photo);
            await page.ReachAsync(version + 1);
            await page.PressAsync("Cancel");
            await Expect(page.Locator("[data-detour] private-photo")).ToHaveCountAsync(before + 1);
        }

        await page.GoHomeAsync();
    }
}
