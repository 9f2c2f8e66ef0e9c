using System.Text.RegularExpressions;

namespace Browser.Tests;

public sealed class ReachTests(Chromium chromium) : Journey(chromium)
{
    private const string Photo = """
        async () => {
            const canvas = Object.assign(document.createElement('canvas'), { width: 40, height: 30 });
            canvas.getContext('2d').fillRect(0, 0, 40, 30);
            return canvas.toDataURL('image/jpeg').split(',')[1];
        }
        """;

    private readonly Mailbox mailbox = new();

    private protected override (string, string)[] Settings => [.. mailbox.Settings, ("Mail:DelaySeconds", "0")];

    [Fact]
    public async Task A_party_asks_for_mail_follows_it_back_and_recovers_a_lost_seat()
    {
        var (_, ada, _) = await SetUpAsync("Piano\nCar");
        await ada.OpenFromMenuAsync("Your link and your data", "Tell me by email");
        await ada.GetByLabel("Your email address").FillAsync("ada@example.org");
        await ada.GetByLabel("Also let mail bring me back").CheckAsync();
        await ada.InspectAsync("mail");
        await ada.PressAsync("Send me a link to confirm");
        await ada.GotoAsync(Mailbox.LinkIn(await mailbox.NextAsync(), "confirm"));
        await ada.PressAsync("Yes, send me mail");
        var back = Mailbox.LinkIn(await mailbox.NextAsync(), "open");

        await ada.GotoAsync(back);
        await ada.GetByText("Go on where you left off").ClickAsync();
        await ada.IsSeatOfAsync("Ada");

        var newPhone = await OpenAsync(back);
        await newPhone.ShowsAsync("This browser does not know your seat");
        await newPhone.InspectAsync("unknown-browser");
        await newPhone.GetByText("Lost your link?").ClickAsync();
        await newPhone.GetByLabel("Your email address").FillAsync("ada@example.org");
        await newPhone.PressAsync("Send me a way back in");
        await newPhone.GotoAsync(Mailbox.LinkIn(await mailbox.NextAsync(), "recover"));
        await newPhone.PressAsync("Open my seat in this browser");
        await newPhone.IsSeatOfAsync("Ada");
        await ada.ShowsAsync("may have been replaced");
    }

    [Fact]
    public async Task A_seat_outlives_script_storage_carries_over_from_the_last_release_and_can_be_forgotten()
    {
        var (_, ada, ben) = await SetUpAsync("Piano\nCar");
        await ada.EvaluateAsync(
            "token => { localStorage.clear(); localStorage['undercut.seats'] = JSON.stringify([{ session: crypto.randomUUID(), party: 1, title: 'Old', who: 'Ben', token }]); }",
            ben.Url.Split('#')[1]);
        await ada.GotoAsync("/");
        await ada.ShowsAsync("as Ben");

        await ada.EvaluateAsync("localStorage.clear()");
        await ada.ReloadAsync();
        await ada.ShowsAsync("as Ben");
        await ada.PressAsync("Forget Ada and Ben as Ada");
        await ada.PressAsync("Yes, forget it");

        await Expect(ada.GetByText("as Ada")).ToHaveCountAsync(0);
        Assert.True(Assert.Single(await ada.Context.CookiesAsync(), cookie => cookie.Path == "/device").HttpOnly);
    }

    [Fact]
    public async Task A_photo_and_a_list_chosen_while_the_connection_is_cut_still_arrive()
    {
        var (_, ada, ben) = await SetUpAsync("Piano\nCar");
        var (sockets, online) = (new List<IWebSocketRoute>(), true);
        await ada.RouteAsync(
            new Regex("_blazor|/photo$"), route => online ? route.ContinueAsync() : route.AbortAsync());
        await ada.RouteWebSocketAsync(
            new Regex("_blazor"), socket => sockets.AddRange([socket, socket.ConnectToServer()]));
        await ada.ReloadAsync();
        async Task ChooseWhileCutAsync(string picker, FilePayload file)
        {
            var chooser = await ada.RunAndWaitForFileChooserAsync(
                () => ada.Locator("label", new() { HasText = picker }).ClickAsync());
            online = false;
            await Task.WhenAll(sockets.ToList().Select(socket => socket.CloseAsync()));
            await Expect(ada.GetByText("Reconnecting…")).ToBeVisibleAsync();
            await chooser.SetFilesAsync(file);
        }

        await ada.OpenTheLinesAsync();
        await ada.PressAsync("Edit Piano");
        await ChooseWhileCutAsync(
            "Add a photo",
            new()
            {
                Name = "a.jpg",
                MimeType = "image/jpeg",
                Buffer = Convert.FromBase64String(await ada.EvaluateAsync<string>(Photo)),
            });
        await Expect(ada.GetByText("The file could not be sent").First).ToBeVisibleAsync();
        online = true;
        await ada.PressAsync("Try again");
        await Expect(ben.Locator("private-photo img")).ToHaveJSPropertyAsync("naturalWidth", 40);

        await Expect(ada.GetByText("Reconnecting…")).ToBeHiddenAsync();
        await ada.GoHomeAsync();
        await ada.PressAsync("Add something");
        await ChooseWhileCutAsync(
            "Upload a file", new() { Name = "more.txt", MimeType = "text/plain", Buffer = "Desk\nLamp"u8.ToArray() });
        await Expect(ada.Locator("file-upload").Last).ToHaveAttributeAsync("data-state", "done");
        online = true;
        await ada.ShowsAsync("2 items read");
    }

    [Fact]
    public async Task An_edit_a_note_and_a_bid_being_typed_survive_a_reload()
    {
        var (mediator, ada, _) = await SetUpAsync("Piano\nCar");
        await mediator.GetByLabel("A note to both").FillAsync("Take your time");
        await ada.OpenTheLinesAsync();
        await ada.PressAsync("Edit Piano");
        await ada.GetByLabel("Value of one").FillAsync("2500");
        await Task.WhenAll(mediator.ReloadAsync(), ada.ReloadAsync());
        await Expect(ada.GetByLabel("Value of one")).ToHaveValueAsync("2500");
        await Expect(mediator.GetByLabel("A note to both")).ToHaveValueAsync("Take your time");
        await ada.PressAsync("Save");
        await mediator.PressAsync("Post the note");
        await ada.GoHomeAsync();
        await ada.ShowsAsync("Take your time");
        await mediator.ShowsAsync("$2,500");
        await Expect(mediator.GetByLabel("A note to both")).ToHaveValueAsync("");

        var guest = await OpenAsync("/sample");
        await guest.PressAsync("Try the separation");
        await guest.PressAsync("Yes, this is right");
        await guest.PressAsync("We both want it");
        await guest.GetByLabel("Yes", new() { Exact = true }).CheckAsync();
        await guest.GetByLabel("Up to how much?").FillAsync("445000");
        await guest.GetByLabel("I cannot buy this").Last.CheckAsync();
        await guest.ReloadAsync();
        await guest.ShowsAsync("that leaves $215,000");
        await Expect(guest.GetByLabel("I cannot buy this").Last).ToBeCheckedAsync();
    }

    [Fact]
    public async Task A_leaked_desk_link_is_replaced_and_its_case_still_opens()
    {
        var (mediator, _, _) = await SetUpAsync("Piano\nCar");
        await mediator.PressAsync("Keep it on my desk");
        await mediator.ShowsAsync("Your desk");
        var thief = await OpenAsync(mediator.Url);
        await thief.ShowsAsync("Ada and Ben");

        await mediator.PressAsync("This desk's link");
        await mediator.PressAsync("Replace this link");
        await mediator.PressAsync("Yes: replace this link");

        await thief.ShowsAsync("This did not open");
        await Expect(mediator).Not.ToHaveURLAsync(thief.Url);
        await mediator.GetByRole(AriaRole.Link, new() { Name = "Ada and Ben" }).ClickAsync();
        await mediator.ShowsAsync("The mediator replaced their link");
    }

    public override async ValueTask DisposeAsync()
    {
        await base.DisposeAsync();
        mailbox.Close();
    }
}
