namespace Web.Tests;

public class LeakedLinkTests(TestServer server, Postgres postgres) : IClassFixture<TestServer>
{
    private static readonly Caller Anyone = new() { Network = "test" };

    [Fact]
    public async Task A_mediators_new_link_shuts_out_the_old_one_and_the_invitations_that_followed_from_it()
    {
        var anyone = new Client(server.Address);
        var created = (await anyone.PostAsync("sessions", Table.Request(Moves.Easy, Procedure.Guided)))
            .Expect(HttpStatusCode.Created);
        var old = new Client(server.Address, (string)created["mediatorToken"]);
        var ada = new Client(
            server.Address,
            (string)(await anyone.PostAsync("seats", new { invitation = (string)created["invitations"][0] })).Json["token"]);

        var fresh = (string)(await old.PostAsync("session/link")).Expect(HttpStatusCode.Created)["token"];

        (await old.GetAsync("session")).Expect(HttpStatusCode.Unauthorized);
        (await anyone.PostAsync("seats", new { invitation = (string)created["invitations"][1] }))
            .Expect(HttpStatusCode.Unauthorized);
        var link = (await server.Services.GetRequiredService<ISeats>().OpenAsync(fresh)).Value;
        (await anyone.PostAsync("seats", new { invitation = await link.ShowInvitationAsync(Second) }))
            .Expect(HttpStatusCode.Created);
        Assert.Null(NegotiationApp.Core.Records.Verifier.Verify((await ada.GetAsync("session/record")).Bytes).Refusal);
    }

    [Fact]
    public async Task A_desks_new_link_keeps_its_cases_and_shuts_out_every_link_that_the_old_one_showed()
    {
        var desks = server.Services.GetRequiredService<IDesks>();
        var (old, session) = ((await desks.CreateAsync(Anyone)).Value, await Session.StartAsync(server.Address));
        await desks.ArchiveAsync(old, (await desks.AddAsync(old, session.Mediator.Token)).Value, archived: true);

        var fresh = (await desks.ReplaceAsync(old, "a-new-secret")).Value;

        Assert.Equal(RefusalKind.UnknownLink, (await desks.CasesAsync(old, archived: true)).Refusal.Kind);
        (await session.Mediator.GetAsync("session")).Expect(HttpStatusCode.Unauthorized);
        await new Client(
            server.Address, Assert.Single((await desks.CasesAsync(fresh, archived: true)).Value).MediatorToken)
            .ViewAsync();
        await session[First].ViewAsync();
    }

    [Fact]
    public async Task An_open_desk_shows_a_case_that_was_added_at_another_node()
    {
        var shared = ("ConnectionStrings:Postgres", await postgres.NewDatabaseAsync());
        await using var one = new TestServer(null, shared);
        await using var two = new TestServer(null, shared);
        await using var screens = new Screens(one);
        var (desks, session) = (two.Services.GetRequiredService<IDesks>(), await Session.StartAsync(two.Address));
        var desk = (await desks.CreateAsync(Anyone)).Value;
        var page = screens.Render<NegotiationApp.Web.Desk.DeskCases>(cases => cases.Add(each => each.Secret, desk));
        page.WaitForText("No current cases");

        await desks.AddAsync(desk, session.Mediator.Token);

        page.WaitForText((string)(await session.Mediator.ViewAsync())["title"]);
    }

    [Fact]
    public async Task A_remembered_seat_is_no_use_to_another_site()
    {
        using var http = new HttpClient(new HttpClientHandler { UseCookies = false }) { BaseAddress = server.Address };
        var session = await Session.StartAsync(server.Address);
        using var remember = new HttpRequestMessage(HttpMethod.Put, "device/seats")
        {
            Content = System.Net.Http.Json.JsonContent.Create(new { token = session[First].Token }),
            Headers = { { "X-Undercut-Page", "en" } },
        };

        var cookie = (await http.SendAsync(remember)).Headers.GetValues("Set-Cookie").Single();
        http.DefaultRequestHeaders.Add("Cookie", cookie.Split(';')[0]);

        Assert.EndsWith("path=/device; samesite=strict; httponly", cookie);
        Assert.Equal(HttpStatusCode.Forbidden, (await http.GetAsync("device/seats")).StatusCode);
        Assert.Equal(HttpStatusCode.Unauthorized, (await http.GetAsync("api/v1/session")).StatusCode);
    }
}
