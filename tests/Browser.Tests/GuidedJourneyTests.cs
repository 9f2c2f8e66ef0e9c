namespace Browser.Tests;

public class GuidedJourneyTests(Chromium chromium) : Journey(chromium)
{
    [Fact]
    public async Task Forty_items_are_rated_and_split_in_a_handful_of_questions()
    {
        string[] rooms = ["Kitchen", "Study", "Garage", "Living room"];
        var (_, ada, ben) =
            await SetUpAsync(
                string.Join('\n', rooms.SelectMany(room => Enumerable.Range(1, 10).Select(n => $"{room} thing {n}"))));
        Person[] people = [new(ada, id => 1 + (id * 7 % 23)), new(ben, id => 1 + (id * 5 % 19))];
        await Person.PlayAsync(people[0], people[1], "RateItems");

        foreach (var id in Enumerable.Range(1, 5))
        {
            var version = await ada.VersionAsync();
            await ada.Locator($"[data-rate='{id}']").GetByLabel($"{1 + (id * 7 % 23 / 5)} star").CheckAsync();
            await ada.ReachAsync(version + 1);
        }

        await ada.ReloadAsync();
        await Expect(ada.Locator("[data-rate] :checked")).ToHaveCountAsync(5);
        await ada.InspectAsync("rating");
        await ada.RevealAsync("Other ways to rate");
        await ada.GetByRole(AriaRole.Tab, new() { Name = "In order" }).ClickAsync();
        await ada.PressAsync("Move Kitchen thing 2 up");
        await Expect(ada.GetByLabel("Place of Kitchen thing 2", new() { Exact = true })).ToHaveValueAsync("1");
        await ada.InspectAsync("rating-order");
        await ada.PressAsync("Continue");
        var takeBack = ada.Button("Undo my last answer");

        // The second half of a double click lands on the next question, and must not answer it.
        await ada.Locator(".choice").First.ClickAsync();
        await takeBack.WaitForAsync();
        await ada.Locator(".choice").First.DispatchEventAsync("click", new { detail = 2 });
        await takeBack.ClickAsync();
        await Expect(takeBack).ToHaveCountAsync(0);

        await people[0].TryMoveAsync();
        await Expect(ada.Button("About the same")).ToBeInViewportAsync();
        await ada.InspectAsync("question-40");

        var responder = await Person.PlayAsync(people[0], people[1], "Respond");
        await responder.Page.PressAsync("I prefer");
        await responder.Page.PressAsync("Make an undercut of your own");
        await responder.Page.InspectAsync("response-40");
        await responder.Page.GoHomeAsync();
        await Person.PlayAsync(people[0], people[1], "Settled");
        await ben.ShowsAsync("A fair split");
    }
}
