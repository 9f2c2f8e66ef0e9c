namespace Web.Tests;

public class ApiTests(TestServer server) : IClassFixture<TestServer>
{
    private readonly Client anyone = new(server.Address);

    [Fact]
    public async Task Every_problem_has_a_code()
    {
        var session = await Session.StartAsync(server.Address);
        Received[] problems =
        [
            await session.Mediator.TryAsync(new Move { Kind = MoveKind.Sign }),
            await session[First].PostAsync("session/moves", "{"),
            await new Client(server.Address).GetAsync("session"),
            await session[First].GetAsync("nothing"),
        ];

        Assert.Equal(
            ["onlyTheParties", "invalidJson", "noToken", "notFound"],
            problems.Select(problem => (string)problem.Json["code"]));
    }

    [Theory]
    [InlineData(true, "rateItems", "short")]
    [InlineData(null, "", "whole")]
    public async Task With_a_head_start_a_party_begins_before_the_other_has_confirmed(
        bool? headStart, string next, string questions)
    {
        var session = await Session.StartAsync(server.Address, change: request => request with { HeadStart = headStart });

        var view = await session.AnswerAsync(First);

        Assert.Equal((next, questions), ((string)view["prompt"]?["kind"] ?? "", (string)view["questions"]));
    }

    [Fact]
    public async Task A_session_runs_from_creation_to_an_envy_free_split()
    {
        var session = await Session.StartAsync(server.Address);
        await session.PlayAsync();

        var view = await session.Mediator.ViewAsync();
        var sides = view["outcome"]["bundles"]
            .AsArray()
            .Select(side => Bundle.Of(side.AsArray().Select(id => (int)id)))
            .ToList();
        Assert.Equal("envyFree", (string)view["outcome"]["kind"]);
        Assert.True(Moves.Easy.IsEnvyFree(sides[0], sides[1]));
        Assert.True(view.AsObject().ContainsKey("you") && view["you"] is null && view["prompt"] is null);
    }

    [Theory]
    [InlineData("""{"parties":["A","B"],"items":[]}""", "list is empty")]
    [InlineData("""{"parties":["A"," "],"items":[{"name":"x"}]}""", "second person's name is blank")]
    [InlineData("""{"parties":["A"],"items":[{"name":"x"}]}""", "exactly two")]
    [InlineData("""{"parties":["A","a"],"items":[{"name":"x"}]}""", "names are the same")]
    [InlineData("""{"parties":["A","0123456789012345678901234567890123456789012345678901234567890"],"items":[{"name":"x"}]}""", "too long")]
    [InlineData("""{"parties":["A","B"],"items":[{"name":"x"},null]}""", "item 2 is blank")]
    [InlineData("""{"parties":["A","B"],"items":[{"name":"x\u0000"}]}""", "control character")]
    [InlineData("""{"parties":["A","B"],"items":[{"name":"Loan","value":-5}]}""", "debt")]
    [InlineData("""{"parties":["A","B"],"items":[{"name":"x"}],"procedure":"auction"}""", "must be one of")]
    [InlineData("""{"parties":["A","B"],"items":[{"name":"x"}],"claims":[0,1]}""", "laims")]
    [InlineData("""{"parties":["A","B"],"items":"x"}""", "'items'")]
    [InlineData("""{"parties":""", "not valid JSON")]
    [InlineData("null", "JSON object")]
    public async Task A_bad_request_for_a_session_is_told_why(string body, string reason)
    {
        var refused = await anyone.PostAsync("sessions", body);

        refused.Expect(HttpStatusCode.BadRequest);
        Assert.Equal("application/problem+json", refused.Message.Content.Headers.ContentType.MediaType);
        Assert.Contains(reason, refused.Detail);
    }

    [Fact]
    public async Task The_simplified_procedure_refuses_a_thirteenth_item()
    {
        var refused =
            await anyone.PostAsync("sessions", Table.Request(Families.Ties(new Random(1), 13), Procedure.Simplified));

        refused.Expect(HttpStatusCode.BadRequest);
        Assert.Contains("up to 12", refused.Detail);
    }

    [Fact]
    public async Task Items_with_the_same_name_are_told_apart()
    {
        var session = await Session.StartAsync(server.Address, change: request =>
            request with { Items = [new("Chair"), new("chair"), new("Chair (2)")] });

        Assert.Equal(
            ["Chair", "chair (2)", "Chair (2) (2)"],
            (await session[First].ViewAsync())["items"].AsArray().Select(item => (string)item["name"]));
    }

    [Fact]
    public async Task Repeated_stale_and_misplaced_moves_get_their_statuses_and_change_nothing()
    {
        var session = await (await Session.StartAsync(server.Address)).ConfirmAsync();
        var move = await session.ReplyAsync(First);
        var version = (int)(await session[First].MoveAsync(move))["version"];

        await session[First].MoveAsync(move);
        (await session[First].TryAsync(move with { Answer = Preferred.Equal })).Expect(HttpStatusCode.Conflict);
        (await session[Second].TryAsync(move)).Expect(HttpStatusCode.Conflict);
        (await session.Mediator.TryAsync(move)).Expect(HttpStatusCode.Forbidden);
        (await new Client(server.Address, "wrong").TryAsync(move)).Expect(HttpStatusCode.Unauthorized);
        (await session[First].PostAsync("session/moves", """{"kind":"dance","promptId":"1"}"""))
            .Expect(HttpStatusCode.BadRequest);
        (await session[First].PostAsync("session/moves", """{"kind":"compare"}""")).Expect(HttpStatusCode.BadRequest);
        Assert.Equal(version, (int)(await session.Mediator.ViewAsync())["version"]);
    }

    [Fact]
    public async Task An_invitation_is_claimed_once_and_is_not_a_token()
    {
        var created = (await anyone.PostAsync("sessions", Table.Request(Moves.Easy, Procedure.Simplified) with { Mediator = false })).Json;
        var invitation = (string)created["invitations"][0];

        var claims =
            await Task.WhenAll(Enumerable.Range(0, 6).Select(_ => anyone.PostAsync("seats", new { invitation })));

        Assert.Null(created["mediatorToken"]);
        Assert.Single(claims, claim => claim.Status == HttpStatusCode.Created);
        Assert.Equal(5, claims.Count(claim => claim.Status == HttpStatusCode.Conflict));
        (await new Client(server.Address, invitation).GetAsync("session")).Expect(HttpStatusCode.Unauthorized);
    }

    [Fact]
    public async Task A_replaced_link_shuts_out_the_old_one_even_on_an_open_connection()
    {
        var session = await (await Session.StartAsync(server.Address)).ConfirmAsync();
        await session.AnswerAsync(First);
        await using var lurker = await session[First].ConnectAsync();
        await lurker.NextAsync();

        var fresh =
            new Client(
                server.Address,
                (string)(await session[First].PostAsync("session/link")).Expect(HttpStatusCode.Created)["token"]);

        await lurker.Views.Reader.Completion.WaitAsync(HubClient.Deadline);
        (await session[First].GetAsync("session/events")).Expect(HttpStatusCode.Unauthorized);
        Assert.Equal(1, (int)(await fresh.ViewAsync())["parties"][0]["answered"]);
    }

    [Fact]
    public async Task After_a_restart_everyone_is_where_they_were()
    {
        await using var own = new TestServer();
        var session = await (await Session.StartAsync(own.Address)).ConfirmAsync();
        var move = await session.ReplyAsync(First);
        await session[First].MoveAsync(move);
        async Task<string[]> ViewsAsync() =>
            await Task.WhenAll(
                session.Seats.Append(session.Mediator).Select(async client => (await client.GetAsync("session")).Text));
        var before = await ViewsAsync();

        await own.StopAsync();
        own.Start();

        await session[First].MoveAsync(move);
        Assert.Equal(before, await ViewsAsync());
        Assert.Equal("envyFree", (string)(await session.PlayAsync())["outcome"]["kind"]);
    }

    [Fact]
    public async Task The_server_describes_itself_and_serves_its_assets()
    {
        Assert.Equal("Healthy", (await anyone.GetAsync("/healthz")).Text);
        Assert.NotNull(
            (await anyone.GetAsync("/openapi/v1.json")).Json["paths"]["/api/v1/session/moves"]["post"]["security"]);
        Assert.Contains("--paper", (await anyone.GetAsync("/css/theme.css")).Text);
        (await anyone.GetAsync("nothing")).Expect(HttpStatusCode.NotFound);
    }
}
