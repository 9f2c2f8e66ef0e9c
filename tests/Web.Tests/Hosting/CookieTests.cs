using System.Net.Http.Json;

namespace Web.Tests.Hosting;

public sealed class CookieTests(TestServer server) : IClassFixture<TestServer>, IDisposable
{
    private readonly HttpClient browser = new(new HttpClientHandler { CookieContainer = { PerDomainCapacity = 180 } })
    {
        DefaultRequestHeaders = { { "X-Undercut-Page", "1" } },
    };

    public void Dispose() => browser.Dispose();

    [Fact]
    public async Task Another_instance_on_the_same_host_leaves_seats_and_desks_alone()
    {
        await using var other = new TestServer();
        var remembered = new Dictionary<TestServer, (string Seat, string Desk)>();
        foreach (var each in new[] { server, other })
        {
            var session = await Session.StartAsync(each.Address);
            remembered[each] =
                (session[First].Token, (string)(await session.Mediator.PostAsync("desks")).Json["token"]);
            await ReadAsync(each, "seats");
            await RememberAsync(each, "seats", remembered[each].Seat);
            await RememberAsync(each, "desk", remembered[each].Desk);
        }

        foreach (var (each, (seat, desk)) in remembered)
        {
            Assert.Equal(seat, (string)Assert.Single((await ReadAsync(each, "seats")).AsArray())["token"]);
            Assert.Equal(desk, (string)(await ReadAsync(each, "desk"))["token"]);
        }

        await RememberAsync(other, "desk", null);
        Assert.Null((await ReadAsync(other, "desk"))["token"]);
        Assert.NotNull((await ReadAsync(server, "desk"))["token"]);
    }

    [Fact]
    public async Task Replaced_links_are_cleared_a_few_at_a_time_within_a_proxys_header_buffer()
    {
        var seat = (await Session.StartAsync(server.Address))[First];
        for (var count = 0; count < 35; count++)
        {
            await RememberAsync(server, "seats", seat.Token);
            seat = seat with { Token = (string)(await seat.PostAsync("session/link")).Json["token"] };
        }

        var cleared = new List<int>();
        for (var visit = 0; visit < 5; visit++)
        {
            var headers = (await browser.GetAsync(new Uri(server.Address, "device/seats"))).Headers;
            Assert.InRange($"{headers}".Length, 0, 3000);
            cleared.Add(headers.TryGetValues("Set-Cookie", out var cookies) ? cookies.Count() : 0);
        }

        Assert.Equal((35, 0), (cleared.Sum(), cleared[^1]));
    }

    [Fact]
    public async Task A_full_browser_gives_up_a_seat_that_opens_nothing_before_one_that_works()
    {
        var session = await Session.StartAsync(server.Address);
        await RememberAsync(server, "seats", session[First].Token);
        using var request = new HttpRequestMessage(HttpMethod.Put, new Uri(server.Address, "device/seats"))
        {
            Content = JsonContent.Create(new { token = session[Second].Token }),
            Headers = { { "Cookie", string.Join("; ", Enumerable.Range(0, 99).Select(at => $"seat.{at}=gone{at}")) } },
        };

        var cookies = (await browser.SendAsync(request)).Headers.GetValues("Set-Cookie").ToList();

        Assert.Equal(2, cookies.Count);
        Assert.StartsWith("seat.0=;", cookies[0]);
        Assert.Equal(2, (await ReadAsync(server, "seats")).AsArray().Count);
    }

    [Fact]
    public async Task A_request_with_no_language_of_its_own_gets_that_of_the_page()
    {
        using var page = new HttpRequestMessage(HttpMethod.Get, server.Address)
        {
            Headers = { { "Accept", "text/html" }, { "Accept-Language", "fr-CH, de-AT;q=0.9, en;q=0.8" } },
        };
        await browser.SendAsync(page);

        Assert.Contains("<html lang=\"de\">", await browser.GetStringAsync(server.Address));
    }

    private async Task RememberAsync(TestServer at, string kind, string token) =>
        (await browser.PutAsJsonAsync(new Uri(at.Address, $"device/{kind}"), new { token })).EnsureSuccessStatusCode();

    private Task<JsonNode> ReadAsync(TestServer at, string kind) =>
        browser.GetFromJsonAsync<JsonNode>(new Uri(at.Address, $"device/{kind}"));
}
