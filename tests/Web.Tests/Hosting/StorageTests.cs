using Microsoft.EntityFrameworkCore;
using NegotiationApp.Server.Sessions;
using NegotiationApp.Storage;

namespace Web.Tests.Hosting;

/// <summary>What must hold on either database.</summary>
public abstract class StorageTests : IAsyncLifetime
{
    private readonly Clock clock = new();

    protected TestServer Server { get; private set; }

    private Database Database => Server.Services.GetRequiredService<Database>();

    public async ValueTask InitializeAsync() =>
        Server = new TestServer(
            services => services.AddSingleton<TimeProvider>(clock),
            ("ConnectionStrings:Postgres", await ConnectionAsync()),
            ("Retention:Days", "100"));

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        await (Server?.DisposeAsync() ?? default);
    }

    [Fact]
    public void The_migrations_match_the_model()
    {
        using var db = Database.Open();
        Assert.False(db.Database.HasPendingModelChanges());
    }

    [Fact]
    public async Task Every_story_is_read_back_as_it_was_written_and_a_version_is_stored_once()
    {
        var store = Server.Services.GetRequiredService<SessionStore>();
        foreach (var story in Stories.All)
        {
            await StoredStories.WriteAsync(store, story);

            var read =
                (await store.ReadAsync(story.State.Id))
                    .Aggregate(new SessionState(story.State.Id), (state, step) => state.Evolve(step));
            Assert.Equal(
                Moves.Json(story.View(First)), Moves.Json(NegotiationApp.Core.Views.Viewing.ViewFor(read, First)));
            Assert.False(await store.AppendAsync(story.State.Id, story.Steps[^1], []));
        }
    }

    [Fact]
    public async Task Simultaneous_and_repeated_moves_from_two_devices_a_seat_give_one_history()
    {
        var session =
            await (await Session.StartAsync(Server.Address, Families.FlatPrices(new Random(1), 12))).ConfirmAsync();
        await using var otherDevice = await session[First].ConnectAsync();
        var before = (int)(await otherDevice.NextAsync())["version"];
        var rivals = Parties.Both
            .SelectMany(party =>
                Enumerable.Range(0, 8).Select(at => (Party: party, Answer: at % 2 == 0 ? Preferred.Bundle : Preferred.Rest)))
            .ToList();
        var moves = new ByParty<Move>(await session.ReplyAsync(First), await session.ReplyAsync(Second));

        var results =
            await Task.WhenAll(
                rivals.Select(
                    rival => session[rival.Party].TryAsync(moves[rival.Party] with { Answer = rival.Answer })));

        var made = rivals.Zip(results)
            .Where(pair => pair.Second.Status == HttpStatusCode.OK)
            .Select(pair => pair.First)
            .ToList();
        Assert.Equal(
            (8, 2, 8),
            (made.Count, made.Distinct().Count(), results.Count(result => result.Status == HttpStatusCode.Conflict)));
        Assert.Equal(
            (await session[First].ViewAsync()).ToJsonString(),
            (await otherDevice.UpToAsync(before + 2))[^1].ToJsonString());
    }

    [Fact]
    public async Task When_both_ask_a_session_and_its_photos_are_really_removed()
    {
        const string Marked = "Grandmother's zither";
        var session = await Session.StartAsync(Server.Address, change: request => request with { Title = Marked });
        (await session[First].PostAsync("session/items/1/photo", StoredStories.Photo)).Expect(HttpStatusCode.OK);
        await using var watcher = await session.Mediator.ConnectAsync();
        await session[First].MoveAsync(new Move { Kind = MoveKind.Delete, Agree = true });
        Assert.Contains("zither", await StoredTextAsync());

        await session[Second].MoveAsync(new Move { Kind = MoveKind.Delete, Agree = true });

        await Assert.ThrowsAsync<System.Threading.Channels.ChannelClosedException>(
            () => watcher.UpToAsync(int.MaxValue));
        (await session[First].GetAsync("session")).Expect(HttpStatusCode.Unauthorized);
        await using var db = Database.Open();
        Assert.Equal(
            0, await db.Steps.CountAsync()
                + await db.Keys.CountAsync()
                + await db.Photos.CountAsync()
                + await db.Sessions.CountAsync());
        Assert.DoesNotContain("zither", await StoredTextAsync());
    }

    [Fact]
    public async Task An_unused_session_goes_only_after_a_full_notice_which_any_move_cancels()
    {
        var (idle, kept) = (await Session.StartAsync(Server.Address), await Session.StartAsync(Server.Address));
        async Task<JsonNode> AfterAsync(int days)
        {
            clock.Now += TimeSpan.FromDays(days);
            await Server.Services.GetRequiredService<Janitor>().SweepAsync();
            return (await idle[First].GetAsync("session")).Json;
        }

        Assert.Null((await AfterAsync(69))["deleteOn"]);
        Assert.Equal(30, Math.Round(((DateTimeOffset)(await AfterAsync(500))["deleteOn"] - clock.Now).TotalDays));
        await kept.Mediator.MoveAsync(new Move { Kind = MoveKind.Keep });
        Assert.NotNull((await AfterAsync(29))["deleteOn"]);

        Assert.Equal(401, (int)(await AfterAsync(2))["status"]);
        Assert.Null((await kept[First].ViewAsync())["deleteOn"]);
    }

    protected abstract Task<string> ConnectionAsync();

    protected virtual async Task<string> StoredTextAsync()
    {
        await using var db = Database.Open();
        return string.Concat(await db.Steps.Select(step => step.Events).ToListAsync());
    }
}

public class SqliteStorageTests : StorageTests
{
    [Fact]
    public async Task Every_connection_syncs_each_commit_to_disk()
    {
        await using var db = Server.Services.GetRequiredService<Database>().Open();
        Assert.Equal([2], await db.Database.SqlQueryRaw<int>("PRAGMA synchronous").ToListAsync());
        Assert.Equal(["wal"], await db.Database.SqlQueryRaw<string>("PRAGMA journal_mode").ToListAsync());
    }

    protected override Task<string> ConnectionAsync() => Task.FromResult("");

    // The files themselves, free pages and log included.
    protected override Task<string> StoredTextAsync() => StoredStories.ScrubbedTextAsync(Server);
}

public class PostgresStorageTests(Postgres postgres) : StorageTests
{
    protected override Task<string> ConnectionAsync() => postgres.NewDatabaseAsync();
}
