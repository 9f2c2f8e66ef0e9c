using System.Net.Http.Json;
using Microsoft.AspNetCore.SignalR;
using Microsoft.AspNetCore.SignalR.Client;
using NegotiationApp.Server.Guards;
using NegotiationApp.Server.Hosting;
using NegotiationApp.Server.Sessions;

namespace Web.Tests.Hosting;

public class LimitTests(TestServer plain) : IClassFixture<TestServer>
{
    private static readonly NewSession Request = Table.Request(Moves.Easy, Procedure.Guided);

    [Theory]
    [InlineData("127.0.0.1", HttpStatusCode.Created)]
    [InlineData("", HttpStatusCode.TooManyRequests)]
    public async Task Limits_count_by_the_forwarded_address_only_behind_a_trusted_proxy(
        string trusted, HttpStatusCode forAnother)
    {
        await using var server = new TestServer(Frozen, ("Proxy:Trusted", trusted));
        Exhaust(server, Allowance.Creations, trusted.Length > 0 ? "192.0.2.1" : "127.0.0.1");

        var refused = await CreateAsync(server, ("X-Forwarded-For", "192.0.2.7, 192.0.2.1"));

        Assert.Equal(
            (HttpStatusCode.TooManyRequests, true), (refused.StatusCode, refused.Headers.RetryAfter is not null));
        Assert.Contains("Too many new sessions", await refused.Content.ReadAsStringAsync());
        Assert.Equal(forAnother, (await CreateAsync(server, ("X-Forwarded-For", "192.0.2.2"))).StatusCode);
    }

    [Fact]
    public async Task A_seat_that_moves_too_fast_is_refused_by_page_API_and_hub_alike_and_nobody_else_is()
    {
        await using var server = new TestServer(Frozen);
        var session = await Session.StartAsync(server.Address);
        await using var hub = await session[First].ConnectAsync();
        await using var screens = new Screens(server);
        var page = screens.Open(session[First]);
        Exhaust(
            server,
            Allowance.Moves,
            new NegotiationApp.Server.Sessions.Viewer((Guid)(await hub.NextAsync())["id"], First, 0).Who);

        (await session[First].TryAsync(await session.ReplyAsync(First))).Expect(HttpStatusCode.TooManyRequests);
        Assert.Contains(
            "429",
            (await Assert.ThrowsAsync<HubException>(
                () => hub.Connection.InvokeAsync("Move", new { kind = "end", promptId = "x" }))).Message);
        await page.PressAsync("Yes, this is right");
        page.WaitForText("Too many moves");
        Assert.True((bool)(await session.AnswerAsync(Second))["parties"][1]["confirmed"]);
    }

    [Fact]
    public async Task What_is_too_large_or_too_deep_is_refused_with_the_limit()
    {
        var session = await Session.StartAsync(plain.Address);
        var huge = new Move { Kind = MoveKind.Sign, Name = new string('a', 1_100_000) };
        await using var hub = await session[First].ConnectAsync();

        var (large, deep) = (
            await session[First].TryAsync(huge),
            await session[First].PostAsync("session/moves", $"{{\"x\":{new string('[', 200)}{new string(']', 200)}}}"));

        Assert.Equal((HttpStatusCode.RequestEntityTooLarge, HttpStatusCode.BadRequest), (large.Status, deep.Status));
        Assert.Contains("1 MB", large.Detail);
        Assert.Contains("nested too deeply", deep.Detail);
        await Assert.ThrowsAnyAsync<Exception>(() => hub.Connection.InvokeAsync("Move", huge));
        await session[First].ViewAsync();
    }

    [Fact]
    public async Task One_link_can_be_watched_from_only_so_many_places()
    {
        var viewer = (await plain.Services
            .GetRequiredService<SeatService>()
            .OpenAsync((await Session.StartAsync(plain.Address))[First].Token)).Value;
        var watchers = Enumerable
            .Range(0, 33)
            .Select(
                _ => plain.Services.GetRequiredService<SessionService>()
                    .WatchAsync(viewer, null, default)
                    .GetAsyncEnumerator())
            .ToList();

        foreach (var watcher in watchers)
        {
            await watcher.MoveNextAsync();
        }

        Assert.Equal(
            RefusalKind.TooFast, Assert.Single(watchers, watcher => watcher.Current.Refused).Current.Refusal.Kind);
    }

    [Fact]
    public async Task With_a_creation_key_only_its_holders_create_and_anyone_invited_still_sits()
    {
        await using var server = new TestServer(null, ("Sessions:CreationKey", "open sesame"));

        var created = await CreateAsync(server, (Caller.KeyHeader, "open sesame"));

        Assert.Equal(
            HttpStatusCode.Forbidden, (await CreateAsync(server, (Caller.KeyHeader, "open barley"))).StatusCode);
        (await new Client(server.Address).PostAsync("desks")).Expect(HttpStatusCode.Forbidden);
        (await new Client(server.Address).PostAsync(
            "seats",
            new { invitation = (string)(await created.Content.ReadFromJsonAsync<JsonNode>())["invitations"][0] })).Expect(
                HttpStatusCode.Created);
    }

    [Theory]
    [InlineData("http://localhost:5080/", "http://0.0.0.0:5080", "http://192.0.2.9:5080/")]
    [InlineData("http://localhost:5080/", "http://127.0.0.1:5080", "http://localhost:5080/")]
    [InlineData("https://undercut.example/", "http://[::]:5080", "https://undercut.example/")]
    public void Invitations_carry_an_address_that_another_device_can_reach(
        string page, string listening, string expected) =>
        Assert.Equal(
            expected, PublicAddress.Choose(new Uri(page), [listening], () => IPAddress.Parse("192.0.2.9")).AbsoluteUri);

    internal static void Frozen(IServiceCollection services) =>
        services.AddSingleton(_ => new Throttle(enabled: true, minute: TimeSpan.FromDays(10)));

    private static void Exhaust(TestServer server, Allowance allowance, object who)
    {
        var throttle = server.Services.GetRequiredService<Throttle>();
        Assert.Equal(
            allowance.Burst,
            Enumerable.Range(0, allowance.Burst + 1).Count(_ => throttle.Spend(allowance, who) is null));
    }

    private static async Task<HttpResponseMessage> CreateAsync(TestServer server, (string Name, string Value) header)
    {
        using var http = new HttpClient { BaseAddress = server.Address };
        http.DefaultRequestHeaders.Add(header.Name, header.Value);
        return await http.PostAsJsonAsync("api/v1/sessions", Request, EventJson.Options);
    }
}
