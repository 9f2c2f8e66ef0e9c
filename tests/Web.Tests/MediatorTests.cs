using NegotiationApp.Server.Sessions;

namespace Web.Tests;

public class MediatorTests(TestServer server) : IClassFixture<TestServer>
{
    private readonly Client anyone = new(server.Address);

    [Fact]
    public async Task A_mediator_who_reissues_and_takes_both_seats_learns_no_earlier_answer()
    {
        var session = await Session.StartAsync(server.Address);
        var version = (int)(await session.PlayAsync())["version"];
        var secrets = new List<string>();
        foreach (var seat in session.Seats)
        {
            secrets.AddRange((await seat.GetAsync("session/events")).Json
                .AsArray()
                .Select(seen => (string)seen["event"]["prompt"]?["id"])
                .OfType<string>());
        }

        List<Client> loot = [session.Mediator];
        foreach (var party in Parties.Both)
        {
            var invitation = (string)(await session.Mediator.PostAsync("session/invitations", new { party })).Expect(
                HttpStatusCode.Created)["invitation"];
            loot.Add(
                new Client(
                    server.Address, (string)(await anyone.PostAsync("seats", new { invitation })).Json["token"]));
            (await session[party].GetAsync("session")).Expect(HttpStatusCode.Unauthorized);
        }

        await loot[1].MoveAsync(new Move { Kind = MoveKind.OpenAnswers, Agree = true });
        Assert.True(
            (bool)(await loot[2].MoveAsync(new Move { Kind = MoveKind.OpenAnswers, Agree = true }))["answersOpen"]);
        foreach (var (client, path) in loot.SelectMany(client =>
            Enumerable.Range(1, version)
                .Select(at => $"replay/{at}")
                .Concat(["", "events", "record", "agreement.csv"])
                .Select(path => (client, path))))
        {
            Assert.Equal(HttpStatusCode.OK, (await client.GetAsync($"session/{path}")).Status);
        }

        Assert.InRange(secrets.Count, 6, 100);
        Assert.All(secrets.Concat(["verdict", "tiers"]), secret =>
            Assert.DoesNotContain(secret, string.Concat(loot.Select(client => client.Seen))));
        Assert.Contains("The mediator reissued Ada's seat", loot[2].Seen.ToString());
    }

    [Fact]
    public async Task Without_a_mediator_a_party_can_replace_only_an_unclaimed_invitation()
    {
        var created = (await anyone.PostAsync("sessions", Table.Request(Moves.Easy, Procedure.Guided) with { Mediator = false })).Json;
        var creator = new Client(
            server.Address,
            (string)(await anyone.PostAsync("seats", new { invitation = (string)created["invitations"][0] })).Json["token"]);

        var fresh =
            (string)(await creator.PostAsync("session/invitations", new { party = 1 }))
                .Expect(HttpStatusCode.Created)["invitation"];

        (await anyone.PostAsync("seats", new { invitation = (string)created["invitations"][1] }))
            .Expect(HttpStatusCode.Unauthorized);
        (await anyone.PostAsync("seats", new { invitation = fresh })).Expect(HttpStatusCode.Created);
        (await creator.PostAsync("session/invitations", new { party = 1 })).Expect(HttpStatusCode.Forbidden);
    }

    [Fact]
    public async Task A_desk_lists_and_archives_only_the_cases_put_on_it()
    {
        var (session, desk, other) = (await Session.StartAsync(server.Address), await DeskAsync(), await DeskAsync());
        (await desk.PostAsync("desk/cases", new { mediatorToken = session[First].Token }))
            .Expect(HttpStatusCode.BadRequest);
        var id = (string)(await desk.PostAsync("desk/cases", new { mediatorToken = session.Mediator.Token })).Expect(
            HttpStatusCode.Created)["id"];
        await session.AnswerAsync(First);

        var listed = Assert.Single((await desk.GetAsync("desk/cases")).Json.AsArray());
        Assert.Equal(
            (session.Mediator.Token, false, true),
            ((string)listed["mediatorToken"], listed["parties"][0]["waitedSince"] is not null, listed["parties"][1]["waitedSince"] is not null));
        (await other.PostAsync($"desk/cases/{id}", new { archived = true })).Expect(HttpStatusCode.Conflict);
        (await anyone.GetAsync("desk/cases")).Expect(HttpStatusCode.Unauthorized);

        (await desk.PostAsync($"desk/cases/{id}", new { archived = true })).Expect(HttpStatusCode.OK);
        Assert.Empty((await desk.GetAsync("desk/cases")).Json.AsArray());
        Assert.Single((await desk.GetAsync("desk/cases?archived=true")).Json.AsArray());
    }

    [Fact]
    public async Task A_practice_session_deletes_itself_after_a_day_and_a_real_one_stays()
    {
        var clock = new Clock();
        await using var own = new TestServer(services => services.AddSingleton<TimeProvider>(clock));
        var practice = new Client(
            own.Address, (await own.Services.CreateScope().ServiceProvider
                .GetRequiredService<IPractice>()
                .AgainstComputerAsync(Sample.Flat, "en")).Value);
        var real = await Session.StartAsync(own.Address);

        foreach (var (hours, status) in new[] { (23, HttpStatusCode.OK), (2, HttpStatusCode.Unauthorized) })
        {
            clock.Now += TimeSpan.FromHours(hours);
            await own.Services.GetRequiredService<Janitor>().SweepAsync();
            (await practice.GetAsync("session")).Expect(status);
        }

        await real[First].ViewAsync();
    }

    private async Task<Client> DeskAsync() =>
        new(server.Address, (string)(await anyone.PostAsync("desks")).Expect(HttpStatusCode.Created)["token"]);
}
