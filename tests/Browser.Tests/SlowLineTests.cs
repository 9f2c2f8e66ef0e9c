using System.Net.Http.Json;
using System.Text.Json.Nodes;
using NegotiationApp.Wording;

namespace Browser.Tests;

/// <summary>Typing key by key, through a relay that adds 250 ms to every round trip.</summary>
public class SlowLineTests(Chromium chromium) : Journey(chromium)
{
    private static readonly LocatorPressSequentiallyOptions KeyByKey = new() { Delay = 90 };

    private SlowLine line;

    protected override Uri Address => (line ??= new(Server.Address, TimeSpan.FromMilliseconds(250))).Address;

    public override async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        await base.DisposeAsync();
        line?.Dispose();
    }

    [Theory]
    [InlineData("en", "425000", "450.000")]
    [InlineData("de", "425.000", "450,000")]
    [InlineData("es", "425.000,00", "450,000")]
    public async Task A_bid_is_sealed_as_it_was_typed(string language, string typed, string ambiguous)
    {
        var words = Words.For(language);
        string Money(decimal amount) => words.Money(amount, new("USD"));
        using var http = new HttpClient { BaseAddress = new Uri(Server.Address, "/api/v1/") };
        var (ada, ben) = await AtTheBidsAsync(http);
        var page = await OpenAsync($"/s#{ada}", await NewDeviceAsync(language));
        await page.PressAsync(words.Say("That was me: keep this link"));
        await Expect(page.Button(words.Say("That was me: keep this link"))).ToHaveCountAsync(0);
        var field = page.GetByLabel(words.Say("Your price for the whole thing ({0})", "USD"));
        await Expect(field).ToBeEmptyAsync();
        await Expect(field).ToBeInViewportAsync(new() { Ratio = 1 });

        await field.PressSequentiallyAsync(ambiguous, KeyByKey);
        await Expect(page.Button(Money(450_000))).ToBeVisibleAsync();
        await page.InspectAsync($"{language}-which-amount");
        await page.PressAsync(words.Say("Check my bid"));
        await Expect(page.GetByRole(AriaRole.Alert).Filter(new() { HasText = "House" })).ToBeVisibleAsync();
        await page.GetByRole(AriaRole.Button, new() { Name = Money(450), Exact = true }).ClickAsync();
        await page.PressAsync(words.Say("Check my bid"));
        await page.ShowsAsync(
            words.Say("That is far below the listed {0}. {1} could get it very cheaply.", Money(420_000), "Ben"));
        await page.InspectAsync($"{language}-far-bid");
        await page.PressAsync(words.Say("Change it"));

        await field.ClearAsync();
        await field.PressSequentiallyAsync(typed, KeyByKey);
        await page.ShowsAsync(Money(195_000));
        await Expect(field).ToHaveValueAsync(typed);
        await page.PressAsync(words.Say("Check my bid"));
        await page.PressAsync(words.Say("Seal my bid"));
        await page.ShowsAsync(words.Say("Waiting for {0}", "Ben"));
        await ReplyAsync(http, ben, new() { ["amounts"] = JsonNode.Parse("""[{"item": 1, "amount": 185000}]""") });

        await page.ShowsAsync(words.Say("What the bids settled"));
        await page.ShowsAsync(Money(95_000));
        await page.InspectAsync($"{language}-bids-result");
        await page.PressAsync(words.Say("Go on to the rest"));
        await page.PressAsync(words.Say("Menu"));
        await page.PressAsync(words.Say("What has happened so far"));

        // The tap shows before the server can have heard of it.
        const string Tap = "button => (button.click(), 'pressed' in button.dataset)";
        Assert.True(await page.Button(words.Say("Settled so far")).EvaluateAsync<bool>(Tap));
        await Expect(page.Locator("[data-detour='/settled']")).ToContainTextAsync(Money(95_000));
    }

    [Fact]
    public async Task A_late_answer_from_the_server_never_overwrites_what_is_being_typed()
    {
        var page = await OpenAsync("/new");
        await page.PressAsync("Currency");
        var field = page.GetByLabel("Currency, for values");

        // Enter sends "e", and the server's "E" comes back while the rest is typed.
        await field.PressSequentiallyAsync("e\nur", new() { Delay = 30 });
        await Expect(page.Button("Currency: E")).ToBeVisibleAsync();

        await Expect(field).ToHaveValueAsync(new System.Text.RegularExpressions.Regex("^[eE]ur$"));
    }

    private static async Task<(string Ada, string Ben)> AtTheBidsAsync(HttpClient http)
    {
        object[] items =
        [
            new { name = "House", value = 420_000 }, new { name = "Mortgage", value = -230_000, partOf = 1 },
            .. Enumerable.Range(1, 6).Select(number => new { name = $"Chair {number}", value = 100 }),
        ];
        var created = await SendAsync(
            http, "sessions", null, new { parties = new[] { "Ada", "Ben" }, items, questions = "short" });
        var seats = await Task.WhenAll(created["invitations"].AsArray().Select(async invitation =>
            (string)(await SendAsync(http, "seats", null, new { invitation }))["token"]));
        foreach (var seat in seats.Concat(seats))
        {
            await ReplyAsync(http, seat, new() { ["choice"] = "paymentForItems" });
        }

        return (seats[0], seats[1]);
    }

    private static async Task ReplyAsync(HttpClient http, string seat, JsonObject reply)
    {
        var prompt = (await SendAsync(http, "session", seat, null))["prompt"];
        (reply["kind"], reply["promptId"]) = ((string)prompt["kind"], (string)prompt["id"]);
        await SendAsync(http, "session/moves", seat, reply);
    }

    private static async Task<JsonNode> SendAsync(HttpClient http, string path, string token, object body)
    {
        using var request = new HttpRequestMessage(body is null ? HttpMethod.Get : HttpMethod.Post, path)
        {
            Content = body is null ? null : JsonContent.Create(body),
            Headers = { Authorization = token is null ? null : new("Bearer", token) },
        };
        return await (await http.SendAsync(request)).EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonNode>();
    }
}
