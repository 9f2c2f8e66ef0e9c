using NegotiationApp.Core.Records;
using StackExchange.Redis;

namespace Web.Tests.Hosting;

public class SeveralNodesTests
{
    [Fact]
    public async Task Play_goes_on_across_nodes_through_the_loss_of_Redis_PostgreSQL_and_a_node()
    {
        var redisPort = Child.FreePort();
        using var folder = new TempFolder();
        using var redis = new Child(
            Needs.Program("redis-server"),
            ["--bind", "127.0.0.1", "--port", $"{redisPort}", "--dir", folder.Path, "--save", ""],
            "Ready to accept");
        await using var postgres = new Postgres();
        await redis.ReadyAsync();
        string[] settings =
            ["--ConnectionStrings:Postgres", await postgres.NewDatabaseAsync(), "--ConnectionStrings:Redis", $"127.0.0.1:{redisPort}"];

        // Started together, so that they race to migrate.
        var starting = ServerProcess.StartAsync(folder["unused"], settings);
        using var one = await ServerProcess.StartAsync(folder["unused"], settings);
        using var two = await starting;
        var atOne = await Session.StartAsync(one.Address, Families.FlatPrices(new Random(1), 12));
        var atTwo = atOne.At(two.Address);
        await using var ben = await atTwo[Second].ConnectAsync();
        async Task AdaMovesAndBenSeesItAsync() => await ben.UpToAsync((int)(await atOne.AnswerAsync(First))["version"]);

        await using (var listener = await ConnectionMultiplexer.ConnectAsync($"127.0.0.1:{redisPort}"))
        {
            var notices = await listener.GetSubscriber().SubscribeAsync(RedisChannel.Pattern("*"));
            await AdaMovesAndBenSeesItAsync();
            Assert.Matches(
                "^[0-9a-f-]{36} [0-9]+$", (await notices.ReadAsync().AsTask().WaitAsync(HubClient.Deadline)).Message);
        }

        // The same seat at both nodes at once.
        await atTwo.AnswerAsync(Second);
        var rating = await atOne.ReplyAsync(First);
        var race = await Task.WhenAll(
            atOne[First].TryAsync(rating), atTwo[First].TryAsync(rating with { Tiers = null, Skip = true }));
        Assert.Equal([HttpStatusCode.OK, HttpStatusCode.Conflict], race.Select(result => result.Status).Order());

        redis.Kill();
        await AdaMovesAndBenSeesItAsync();

        var (before, pending) = ((await atOne[First].GetAsync("session/events")).Text, await atOne.ReplyAsync(First));
        await postgres.StopAsync();
        (await atOne[First].TryAsync(pending)).Expect(HttpStatusCode.ServiceUnavailable);
        Assert.Equal(
            (HttpStatusCode.ServiceUnavailable, HttpStatusCode.OK),
            ((await atOne[First].GetAsync("/healthz")).Status, (await atOne[First].GetAsync("/livez")).Status));
        await postgres.StartAsync();
        Assert.Equal(before, (await atOne[First].GetAsync("session/events")).Text);
        await AdaMovesAndBenSeesItAsync();

        one.Child.Kill();
        var end = await atTwo.PlayAsync();
        await ben.UpToAsync((int)end["version"]);
        Assert.Equal(
            (string)end["fingerprint"], Verifier.Verify((await atTwo[First].GetAsync("session/record")).Bytes).Value.State.Fingerprint);
        Assert.False(Directory.Exists(folder["unused"]));
    }

    [Fact]
    public async Task A_mediator_sees_who_is_online_and_writes_at_another_node_and_a_reissue_reaches_it()
    {
        await using var postgres = new Postgres();
        var shared = ("ConnectionStrings:Postgres", await postgres.NewDatabaseAsync());
        await using var one = new TestServer(null, shared);
        await using var two = new TestServer(null, shared);
        var session = await Session.StartAsync(one.Address);
        await using var screens = new Screens(one);
        var page = screens.Open(session.Mediator);

        await using var ada = await session.At(two.Address)[First].ConnectAsync();
        page.WaitForText("Online");
        await session.At(two.Address)[First].PostAsync("session/messages", new { text = "Please call me" });
        page.WaitForText("Ada has written to you");

        await ada.NextAsync();
        await session.Mediator.PostAsync("session/invitations", new { party = 0 });
        (await session.At(two.Address)[First].TryAsync(new Move { Kind = MoveKind.End }))
            .Expect(HttpStatusCode.Unauthorized);
        await ada.Views.Reader.Completion.WaitAsync(HubClient.Deadline);
    }

    [Fact]
    public async Task A_desk_follows_its_cases_and_their_private_words_at_another_node()
    {
        await using var postgres = new Postgres();
        var shared = ("ConnectionStrings:Postgres", await postgres.NewDatabaseAsync());
        await using var one = new TestServer(null, shared);
        await using var two = new TestServer(null, shared);
        var (session, desks) = (await Session.StartAsync(two.Address), two.Services.GetRequiredService<IDesks>());
        var desk = (await desks.CreateAsync(new() { Network = "here" })).Value;
        await using var screens = new Screens(one);
        var page = screens.Render<NegotiationApp.Web.Desk.DeskCases>(cases => cases.Add(each => each.Secret, desk));

        var id = (await desks.AddAsync(desk, session.Mediator.Token)).Value;
        page.WaitForText("Ada and Ben");
        await desks.ArchiveAsync(desk, id, archived: true);
        page.WaitForText("No current cases");
        await session[First].PostAsync("session/messages", new { text = "I am in danger" });
        page.WaitForText("A private message is waiting.");

        var ada = screens.Open(session[First]);
        await session.Mediator.PostAsync("session/messages", new { text = "I will call", party = 0 });
        ada.WaitForText("The mediator has written to you.");

        await session.DeleteAsync();
        page.WaitForText("1 case on this desk has been deleted.");
    }
}
