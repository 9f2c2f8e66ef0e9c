using System.Text.RegularExpressions;

namespace Browser.Tests;

public class ConnectionTests(Chromium chromium) : Journey(chromium)
{
    // Stands in for a phone that is in a pocket, and whose owner has allowed notifications.
    private const string InAPocket = """
        document.hasFocus = () => false;
        Object.defineProperty(Notification, 'permission', { value: 'granted' });
        ServiceWorkerRegistration.prototype.showNotification = async (title, { body }) => { document.documentElement.dataset.notified = body; };
        """;

    [Fact]
    public async Task A_division_survives_a_dropped_connection_and_a_party_hears_of_their_turn()
    {
        var (mediator, ada, ben) =
            await SetUpAsync(string.Join('\n', Enumerable.Range(1, 100).Select(n => $"Thing {n}")));
        var (sockets, online) = (new List<IWebSocketRoute>(), true);
        await ada.AddInitScriptAsync(InAPocket);
        await ada.RouteAsync(new Regex("_blazor"), route => online ? route.ContinueAsync() : route.AbortAsync());
        await ada.RouteWebSocketAsync(
            new Regex("_blazor"), socket => sockets.AddRange([socket, socket.ConnectToServer()]));
        await ada.PressAsync("Yes, this is right");
        await ada.ShowsAsync("Waiting for Ben");
        await ada.ReloadAsync();
        await ada.ShowsAsync("your browser will tell you");

        (online, IsCuttingTheLine) = (false, true);
        await Task.WhenAll(sockets.ToList().Select(socket => socket.CloseAsync()));
        await Expect(ada.GetByText("Reconnecting…")).ToBeVisibleAsync();
        await Expect(ada.Locator("#components-reconnect-modal .leave-quickly")).ToBeInViewportAsync();
        await Expect(mediator.Locator("[role=region][aria-label=Ada]")).ToContainTextAsync("Away");
        await ben.PressAsync("Yes, this is right");
        online = true;

        await ada.ShowsAsync("Which things do you want?");
        IsCuttingTheLine = false;
        await Expect(ada.Locator("html")).ToHaveAttributeAsync("data-notified", "It is your turn");
        await Expect(mediator.Locator("[role=region][aria-label=Ada]")).ToContainTextAsync("Online");
        await Person.PlayAsync(new(ada, id => 1 + (id * 7 % 23)), new(ben, id => 1 + (id * 5 % 19)), "Settled");
        await ada.PressAsync("Change something");
        await ada.PressAsync("We could both do better");
        await ben.ShowsAsync("Would this trade suit you?");
        await ben.InspectAsync("trade");
        await ben.PressAsync("Better for me");
        await ben.ShowsAsync("Would your side still be enough?");
        await ben.InspectAsync("trade-100");
    }

    [Fact]
    public async Task A_page_that_has_given_up_reconnecting_waits_for_the_server_before_it_reloads()
    {
        var (_, ada, _) = await SetUpAsync("Piano\nCar");
        await ada.EvaluateAsync("window.isTheSamePage = true");
        IsCuttingTheLine = true;
        await ada.Context.SetOfflineAsync(true);

        // What Blazor announces after its last try.
        await ada.RunAndWaitForRequestAsync(
            () => ada.Locator("#components-reconnect-modal").EvaluateAsync(
                "notice => notice.dispatchEvent(new CustomEvent('components-reconnect-state-changed', { detail: { state: 'failed' } }))"),
            "**/healthz");
        Assert.True(await ada.EvaluateAsync<bool>("window.isTheSamePage"));

        await ada.RunAndWaitForRequestAsync(() => ada.Context.SetOfflineAsync(false), request => request.IsNavigationRequest);
        await ada.ShowsAsync("Is this everything?");
    }
}
