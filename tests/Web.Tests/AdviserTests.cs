namespace Web.Tests;

public class AdviserTests(TestServer server) : IClassFixture<TestServer>
{
    [Fact]
    public async Task An_adviser_reads_the_drafts_and_can_do_nothing_that_a_mediator_can()
    {
        var session = await Session.StartAsync(server.Address);
        var adviser = await session.AddAdviserAsync(First);
        var desk = new Client(server.Address, (string)(await adviser.PostAsync("desks")).Json["token"]);
        var version = (int)(await session.PlayAsync())["version"];

        Received[] tried =
        [
            await adviser.TryAsync(new Move { Kind = MoveKind.Pause }),
            await adviser.TryAsync(new Move { Kind = MoveKind.End }),
            await adviser.PostAsync("session/link"),
            await adviser.PostAsync("session/invitations", new { party = 1 }),
            await adviser.PostAsync("session/advisers"),
            await adviser.PostAsync("session/follow-up"),
            await adviser.PostAsync("session/items/1/photo", StoredStories.Photo),
            await adviser.PostAsync("session/messages", new { text = "Hello", party = 1 }),
            await adviser.GetAsync("session/messages"),
            await adviser.GetAsync("session/notes"),
            await adviser.GetAsync("session/email"),
            await adviser.GetAsync("session/my-data"),
        ];

        Assert.All(tried, answer => answer.Expect(HttpStatusCode.Forbidden));
        (await desk.PostAsync("desk/cases", new { mediatorToken = adviser.Token })).Expect(HttpStatusCode.BadRequest);
        Assert.Equal(HttpStatusCode.OK, (await adviser.GetAsync("session/agreement.pdf")).Status);
        var view = await session[Second].ViewAsync();
        Assert.Equal((version, 1), ((int)view["version"], (int)view["parties"][0]["advisers"]));
    }

    [Fact]
    public async Task Answers_that_both_opened_reach_the_mediator_and_no_adviser()
    {
        var session = await Session.StartAsync(server.Address);
        var adviser = await session.AddAdviserAsync(First);
        await session.PlayAsync();
        foreach (var seat in session.Seats)
        {
            await seat.MoveAsync(new Move { Kind = MoveKind.OpenAnswers, Agree = true });
        }

        Assert.Contains("verdict", (await session.Mediator.GetAsync("session/events")).Text);
        Assert.DoesNotContain("verdict", (await adviser.GetAsync("session/events")).Text);
    }

    [Theory]
    [InlineData("taken back")]
    [InlineData("link replaced")]
    [InlineData("seat reissued")]
    public async Task An_advisers_link_ends_with_their_partys_say(string how)
    {
        var session = await Session.StartAsync(server.Address);
        var (adas, bens) = (await session.AddAdviserAsync(First), await session.AddAdviserAsync(Second));

        await (how switch
        {
            "taken back" => session[First].DeleteAsync("session/advisers"),
            "link replaced" => session[First].PostAsync("session/link"),
            _ => session.Mediator.PostAsync("session/invitations", new { party = 0 }),
        });

        (await adas.GetAsync("session")).Expect(HttpStatusCode.Unauthorized);
        Assert.Equal(1, (int)(await bens.ViewAsync())["adviserOf"]);
    }
}
