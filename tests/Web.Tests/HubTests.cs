using Microsoft.AspNetCore.SignalR;
using Microsoft.AspNetCore.SignalR.Client;

namespace Web.Tests;

public class HubTests(TestServer server) : IClassFixture<TestServer>
{
    [Fact]
    public async Task Each_client_gets_its_own_view_on_connecting_and_after_every_move()
    {
        var session = await Session.StartAsync(server.Address);
        await using var first = await session[First].ConnectAsync();
        await using var mediator = await session.Mediator.ConnectAsync();
        var opening = await first.NextAsync();
        var start = (int)(await mediator.NextAsync())["version"];

        var returned =
            await first.Connection.InvokeAsync<JsonNode>(
                "Move", new { kind = "confirmList", promptId = (string)opening["prompt"]["id"] });
        var end = (int)(await session.PlayAsync())["version"];

        var pushed = await mediator.UpToAsync(end);
        Assert.Equal(returned.ToJsonString(), (await first.NextAsync()).ToJsonString());
        Assert.Equal(Enumerable.Range(start + 1, end - start), pushed.Select(view => (int)view["version"]));
        Assert.Equal((await session.Mediator.ViewAsync()).ToJsonString(), pushed[^1].ToJsonString());
    }

    [Theory]
    [InlineData("compare", "409: That question is no longer open")]
    [InlineData("dance", "400: The kind must be one of")]
    public async Task A_refused_move_says_why(string kind, string reason)
    {
        var session = await Session.StartAsync(server.Address);
        await using var hub = await session[First].ConnectAsync();

        var refused =
            await Assert.ThrowsAsync<HubException>(
                () => hub.Connection.InvokeAsync<JsonNode>("Move", new { kind, promptId = "old" }));

        Assert.Contains(reason, refused.Message);
    }

    [Fact]
    public async Task An_unknown_token_cannot_connect()
    {
        var refused = await Assert.ThrowsAsync<HttpRequestException>(new Client(server.Address, "wrong").ConnectAsync);

        Assert.Equal(HttpStatusCode.Unauthorized, refused.StatusCode);
    }
}
