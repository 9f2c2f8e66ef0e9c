namespace Browser.Tests;

public class MainJourneyTests(Chromium chromium) : Journey(chromium)
{
    [Fact]
    public async Task Two_people_settle_by_an_undercut_while_a_mediator_watches()
    {
        var (mediator, ada, ben) = await SetUpAsync("Piano\nCar\nDog\nPhoto albums", async setup =>
        {
            await setup.PressAsync("Procedure");
            await setup.GetByLabel("Simplified").CheckAsync();
        });
        await ada.InspectAsync("list");
        await Expect(ada).ToHaveTitleAsync("● Your turn · Undercut");

        // With these tastes the reply is an undercut, whoever wins the coin toss.
        Person[] people = [new(ada, 11, 8, 9, 7), new(ben, 9, 3, 12, 7)];
        await (await Person.PlayAsync(people[0], people[1], "Compare")).Page.InspectAsync("question");
        await Person.PlayAsync(people[1], people[0], "Compare");
        await people[1].TryMoveAsync();
        await ben.ReloadAsync();
        await mediator.ShowsAsync("1 question answered");

        await (await Person.PlayAsync(people[0], people[1], "PickBundle")).Page.InspectAsync("pick");
        await (await Person.PlayAsync(people[0], people[1], "Respond")).Page.InspectAsync("response");
        await Person.PlayAsync(people[0], people[1], "Settled");
        await mediator.ShowsAsync("undercut: they take");
        await ada.ShowsAsync("You said that your things are at least as good as Ben's.");
        await Expect(mediator.Locator("[data-item]")).ToHaveCountAsync(4);
        await ada.InspectAsync("outcome");
        await mediator.InspectAsync("mediator-outcome");
    }

    [Fact]
    public async Task A_deadlock_is_explained_to_all_three_after_a_restart_in_the_middle()
    {
        var (mediator, ada, ben) = await SetUpAsync("House\nCar\nDog");
        Person[] people = [new(ada, 90, 5, 3), new(ben, 70, 2, 6)];
        var waiting = (await Person.PlayAsync(people[0], people[1], "Questions")).Page;
        await waiting.ShowsAsync("You can close this page");
        await waiting.InspectAsync("waiting");

        await Server.StopAsync();
        await Expect(ben.GetByText("Reconnecting…")).ToBeVisibleAsync();
        Server.Start();
        foreach (var page in new[] { ada, ben, mediator })
        {
            await Expect(page.GetByText("Reconnecting…")).ToBeHiddenAsync();
        }

        await Person.PlayAsync(people[0], people[1], "WayOut");
        await ada.ShowsAsync("You both want House more than everything else together");
        await mediator.ShowsAsync("They both want House");
        await ben.InspectAsync("deadlock");
    }
}
