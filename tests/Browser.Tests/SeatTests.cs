namespace Browser.Tests;

public class SeatTests(Chromium chromium) : Journey(chromium)
{
    [Fact]
    public async Task A_party_starts_alone_loses_nothing_to_a_mistake_and_two_seats_work_in_two_tabs()
    {
        var ada = await OpenAsync("/");
        await ada.InspectAsync("home");
        await ada.GetByText("Start a division").ClickAsync();
        await ada.GetByLabel("An inheritance").CheckAsync();
        await ada.GetByLabel("Your name").FillAsync("Ada");
        await ada.GetByLabel("What is to be divided?").FillAsync("Piano\nCar");
        await ada.PressAsync("Create the session");
        await ada.ShowsAsync("name is blank");
        await ada.InspectAsync("setup");

        await ada.ReloadAsync();
        await Expect(ada.GetByLabel("What is to be divided?")).ToHaveValueAsync("Piano\nCar");
        await ada.GetByLabel("The other person's name").FillAsync("Ben");
        await ada.PressAsync("Create the session");
        await ada.ShowsAsync("Invite Ben");
        await ada.InspectAsync("invite");
        var invitation = await OpenAsync(await ada.Locator("input[aria-label^='Invitation for Ben']").InputValueAsync());
        await invitation.ShowsAsync("Ben, you are invited to share an inheritance with Ada");
        await invitation.PressAsync("See the list first");
        await invitation.ShowsAsync("Piano");
        await ada.ShowsAsync("Someone looked at the list");

        var ben = await SitAsync(ada, "Ben", ada.Context);
        await Expect(ben.GetByText("Do you feel free to say no")).ToHaveCountAsync(0);

        await Person.PlayAsync(new(ada, 2, 1), new(ben, 1, 2), "Settled");
        await ada.IsSeatOfAsync("Ada");
        await ben.IsSeatOfAsync("Ben");
    }

    [Fact]
    public async Task A_seat_is_not_lost_when_the_page_closes_before_it_hears_back()
    {
        var ada = await OpenAsync("/new");
        await ada.GetByLabel("Your name").FillAsync("Ada");
        await ada.GetByLabel("The other person's name").FillAsync("Ben");
        await ada.GetByLabel("What is to be divided?").FillAsync("Piano\nCar");
        await ada.PressAsync("Create the session");
        var ben = await OpenAsync(await ada.Locator("input[aria-label^='Invitation for Ben']").InputValueAsync());

        // The step that would keep the new link and open it never finishes.
        await ben.EvaluateAsync("() => { undercut.remember = () => new Promise(() => {}); }");
        await ben.PressAsync("I am Ben");
        await Expect(ada.GetByText("Invite Ben")).ToHaveCountAsync(0);
        await ben.ReloadAsync();

        await ben.GetByRole(AriaRole.Link, new() { Name = "Go on where you left off" }).ClickAsync();
        await ben.IsSeatOfAsync("Ben");
    }

    [Fact]
    public async Task A_link_opened_on_a_new_device_can_be_replaced_which_shuts_out_the_first()
    {
        var (_, first, _) = await SetUpAsync("Piano\nCar");
        var second = await OpenAsync(first.Url);
        await second.ShowsAsync("Your seat was first taken on");
        await second.InspectAsync("new-device");

        await second.PressAsync("Replace my link");
        await first.ShowsAsync("may have been replaced");
        await first.InspectAsync("wrong-link");
        await Expect(second).Not.ToHaveURLAsync(first.Url);
        await second.ReloadAsync();
        await second.ShowsAsync("Is this everything?");
        await Expect(second.GetByText("This link is new to this browser")).ToHaveCountAsync(0);
    }
}
