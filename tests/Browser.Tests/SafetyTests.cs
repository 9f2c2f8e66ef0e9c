namespace Browser.Tests;

public class SafetyTests(Chromium chromium) : Journey(chromium)
{
    private const string Neutral = "http://127.0.0.1:9/weather";

    private protected override (string, string)[] Settings =>
        [("Help:LeaveUrl", Neutral), ("Help:Url", "http://127.0.0.1:9/help")];

    [Fact]
    public async Task A_frightened_party_tells_the_mediator_who_answers_and_ends_the_case()
    {
        var (mediator, ada, ben) =
            await SetUpAsync($"{Households.List(100)}\nHouse,,420000\nMortgage on the house,,-230000");
        await Expect(mediator.GetByLabel("The estate at a glance")).ToContainTextAsync("Still to divide");

        await ada.PressAsync("Not really");
        await ada.PressAsync("Tell the mediator privately");
        await ada.ShowsAsync("The mediator has your message");
        await ada.InspectAsync("not-free");
        await mediator.ShowsAsync("Ada has written to you.");
        await mediator.PressAsync("A private word with Ada");
        await mediator.ShowsAsync("I do not feel free to say no");
        await mediator.GetByLabel("To Ada alone").FillAsync("I will call you at five.");
        await mediator.PressAsync("Send privately");
        await mediator.PressAsync("Set a due date");
        await mediator.PressAsync("Set the date");
        await ben.ShowsAsync("The list is to be confirmed by");
        await mediator.InspectAsync("dashboard");
        await ada.PressAsync("Look: A private word");
        await Expect(ada.Locator("[data-detour]")).ToContainTextAsync("I will call you at five.");
        await mediator.PressAsync("End this case");
        await mediator.PressAsync("Yes: end this case");

        await ben.ShowsAsync("The mediator ended the session.");
        await Expect(ben.Locator("main")).Not.ToContainTextAsync("written");
    }

    [Fact]
    public async Task A_borrowed_device_remembers_nothing_and_leaving_needs_no_connection()
    {
        var ada = await OpenAsync("/new");
        await ada.GetByLabel("Your name").FillAsync("Ada");
        await ada.GetByLabel("The other person's name").FillAsync("Ben");
        await ada.GetByLabel("What is to be divided?").FillAsync("Piano\nCar");
        await ada.PressAsync("Create the session");
        var ben = await OpenAsync(await ada.Locator("input[aria-label^='Invitation for Ben']").InputValueAsync());
        await ben.PressAsync("Join on a borrowed device");
        await ben.IsSeatOfAsync("Ben");
        await ben.ReloadAsync();
        await ben.PressAsync("Borrowed device");
        await ben.InspectAsync("borrowed");
        Assert.EndsWith("/s", ben.Url);

        // The server never hears the tap, and the neutral page never arrives.
        await ben.Context.SetOfflineAsync(true);
        var left = await ben.EvaluateAsync<string>("""
            () => new Promise(resolve => {
              navigation.addEventListener('navigate', event => {
                event.preventDefault();
                resolve(`${event.destination.url} ${document.body.checkVisibility()} ${document.title}|${Object.values(sessionStorage).sort().join(" ")}|${localStorage.length}`);
              });
              document.querySelector('.leave-quickly').click();
            })
            """);

        Assert.Equal($"{Neutral} false |\"{Neutral}\" {{}}|0", left);
        Assert.DoesNotContain(
            await ben.Context.CookiesAsync(), cookie => cookie.Name.StartsWith("seat", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("s")]
    [InlineData("print")]
    [InlineData("replay")]
    public async Task Three_presses_of_Shift_leave_any_page_of_a_party(string address)
    {
        var (_, ada, _) = await SetUpAsync("Piano\nCar");
        var secret = new Uri(ada.Url).Fragment;
        var id = await ada.EvaluateAsync<string>(
            "token => fetch('api/v1/session', { headers: { Authorization: `Bearer ${token}` } }).then(r => r.json()).then(view => view.id)",
            secret[1..]);
        var page = await OpenAsync(address is "replay" ? $"/replay/{id}" : $"/{address}{secret}", ada.Context);
        await Expect(page.Button("Leave quickly")).ToBeVisibleAsync();
        await page.EvaluateAsync("navigation.addEventListener('navigate', event => { event.preventDefault(); window.leftTo = event.destination.url; })");

        foreach (var key in "Shift+A Shift+B Shift+C Shift Shift".Split(' '))
        {
            await page.Keyboard.PressAsync(key);
        }

        Assert.Null(await page.EvaluateAsync<string>("window.leftTo"));
        await page.Keyboard.PressAsync("Shift");
        Assert.Equal(Neutral, await page.EvaluateAsync<string>("window.leftTo"));
    }

    [Fact]
    public async Task A_client_who_borrows_the_mediators_tablet_sees_no_other_case()
    {
        var (mediator, ada, _) = await SetUpAsync("Piano\nCar");
        await mediator.PressAsync("Keep it on my desk");
        await mediator.ShowsAsync("Your desk");

        var tablet = await OpenAsync(ada.Url, mediator.Context);
        await tablet.PressAsync("Use it as a borrowed device");
        await tablet.PressAsync("Yes: use it");
        await tablet.PressAsync("Borrowed device: before");
        Assert.EndsWith("/s", tablet.Url);
        await tablet.PressAsync("Finish, and forget me");

        await tablet.WaitForURLAsync(Address.AbsoluteUri);
        Assert.Equal("[] null", await RememberedAsync(tablet));
        Assert.NotEqual("[] null", await RememberedAsync(mediator));
    }

    [Fact]
    public async Task Back_in_a_lent_tab_shows_no_case_of_its_owner()
    {
        var (tablet, ada, _) = await SetUpAsync("Piano\nCar");
        await tablet.GotoAsync(Address.AbsoluteUri);
        await tablet.GotoAsync(ada.Url);
        await tablet.PressAsync("Use it as a borrowed device");
        await tablet.PressAsync("Yes: use it");
        await tablet.ShowsAsync("Borrowed device: before");

        await GoBackToTheHomePageAsync(tablet, steps: 2);

        Assert.DoesNotContain("\"party\":null", await RememberedAsync(tablet));
    }

    [Fact]
    public async Task Back_in_a_lent_tab_does_not_open_another_cases_room_view()
    {
        var (tablet, _, _) = await SetUpAsync("Piano\nCar");
        var (_, client, _) = await SetUpAsync("Boat\nRug");
        await tablet.GetByRole(AriaRole.Link, new() { Name = "Room view" }).ClickAsync();
        await Expect(tablet).ToHaveTitleAsync("Room view · Undercut");
        await tablet.GotoAsync(client.Url);
        await tablet.PressAsync("Use it as a borrowed device");
        await tablet.PressAsync("Yes: use it");
        await tablet.ShowsAsync("Borrowed device: before");

        await tablet.GoBackAsync();

        await tablet.ShowsAsync("The room view opens only for the mediator");
        await GoBackToTheHomePageAsync(tablet, steps: 1);
        Assert.DoesNotContain("\"party\":null", await RememberedAsync(tablet));
    }

    [Fact]
    public async Task Back_after_leaving_leaves_again()
    {
        var (_, ada, _) = await SetUpAsync("Piano\nCar");
        var arrivals = 0;
        await ada.RouteAsync("**/weather", route => route.FulfillAsync(new() { ContentType = "text/html", Body = $"Weather {++arrivals}" }));
        await ada.GotoAsync($"{Address}print{new Uri(ada.Url).Fragment}");
        await ada.Button("Leave quickly").EvaluateAsync("button => button.dataset.leaveTo = '/weather'");
        await ada.PressAsync("Leave quickly");
        await Expect(ada.GetByText("Weather 1")).ToBeVisibleAsync();

        await ada.EvaluateAsync("history.back()");

        await Expect(ada.GetByText("Weather 2")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Forgetting_a_desk_forgets_its_cases()
    {
        var (mediator, _, _) = await SetUpAsync("Piano\nCar");
        await mediator.PressAsync("Keep it on my desk");
        await mediator.PressAsync("This desk's link");
        await mediator.PressAsync("Forget it on this device");
        await mediator.PressAsync("Yes: forget it");

        await mediator.WaitForURLAsync(Address.AbsoluteUri);
        Assert.Equal("[] null", await RememberedAsync(mediator));

        await GoBackToTheHomePageAsync(mediator, steps: 1);
        Assert.Equal("[] null", await RememberedAsync(mediator));
    }

    // The page that Back leads to must send the tab on.
    private async Task GoBackToTheHomePageAsync(IPage page, int steps)
    {
        await page.RunAndWaitForResponseAsync(() => page.EvaluateAsync($"history.go(-{steps})"), Address.AbsoluteUri);
        await page.WaitForURLAsync(Address.AbsoluteUri);
    }

    // What the home page lists.
    private static Task<string> RememberedAsync(IPage page) =>
        page.EvaluateAsync<string>("async () => `${new TextDecoder().decode(await undercut.seats())} ${await undercut.desk()}`");
}
