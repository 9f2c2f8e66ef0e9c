using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using NegotiationApp.Documents.Photos;
using NegotiationApp.Server.Guards;
using NegotiationApp.Server.Sessions;
using NegotiationApp.Storage;
using NegotiationApp.Storage.Tables;

namespace Web.Tests.Hosting;

public class FaultTests(Postgres postgres)
{
    [Theory]
    [InlineData("""[{"type":"unheardOf","private":"a-private-answer"}]""", false)]
    [InlineData("""[{"type":"seatTaken","party":0},null]""", false)]
    [InlineData("not json", true)]
    public async Task A_session_that_cannot_be_read_is_set_aside_and_the_rest_are_served(string events, bool onPostgres)
    {
        var clock = new Clock();
        await using var server = new TestServer(
            services => services.AddSingleton<TimeProvider>(clock),
            ("Retention:Days", "10"),
            ("ConnectionStrings:Postgres", onPostgres ? await postgres.NewDatabaseAsync() : ""));
        var (broken, sound) = (await Session.StartAsync(server.Address), await Session.StartAsync(server.Address));
        var (view, desks) = (await broken[First].ViewAsync(), server.Services.GetRequiredService<IDesks>());
        var desk = (await desks.CreateAsync(new Caller { Network = "test" })).Value;
        await Task.WhenAll(new[] { broken, sound }.Select(session => desks.AddAsync(desk, session.Mediator.Token)));
        await using var screens = new Screens(server);
        var page = screens.Open(broken[First]);

        await server.Services.GetRequiredService<Writer>().InsertAsync(
            [new StepRow { SessionId = (Guid)view["id"], Version = (int)view["version"] + 1, Events = events, Format = 1 }]);
        clock.Now += TimeSpan.FromDays(9);
        await server.Services.GetRequiredService<Janitor>().SweepAsync();

        page.WaitForText("has been set aside");
        Assert.Equal(
            "sessionSetAside",
            (string)(await broken[Second].GetAsync("session")).Expect(HttpStatusCode.ServiceUnavailable)["code"]);
        Assert.NotNull((await sound[First].ViewAsync())["deleteOn"]);
        Assert.Equal(
            [false, true], (await desks.CasesAsync(desk, archived: false)).Value.Select(each => each.SetAside).Order());
        Assert.Single(server.Log, line => line.Contains((string)view["id"], StringComparison.Ordinal));
        Assert.DoesNotContain("a-private-answer", string.Concat(server.Log));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_session_deleted_while_a_reader_is_open_leaves_the_files_afterwards(bool acrossARestart)
    {
        await using var server = new TestServer();
        var session =
            await Session.StartAsync(server.Address, change: request => request with { Title = "A-title-to-look-for" });

        // It stays open to the end, since the last connection to close would clear the files by itself.
        await using var reader =
            new SqliteConnection($"Data Source={server.Directory}/undercut.db;Pooling=false;Mode=ReadOnly");
        await reader.OpenAsync();
        await new SqliteCommand("BEGIN; SELECT count(*) FROM Steps", reader).ExecuteScalarAsync();
        await session.DeleteAsync();

        Assert.Contains("A-title-to-look-for", await StoredStories.RawTextAsync(server.Directory));
        await (acrossARestart ? server.StopAsync() : Task.CompletedTask);
        await new SqliteCommand("COMMIT", reader).ExecuteNonQueryAsync();
        if (acrossARestart)
        {
            server.Start();
        }

        await server.Services.GetRequiredService<Scrubber>().RetryAsync();
        Assert.DoesNotContain("A-title-to-look-for", await StoredStories.RawTextAsync(server.Directory));
        await using var db = server.Services.GetRequiredService<Database>().Open();
        Assert.Equal([1], await db.Database.SqlQueryRaw<int>("PRAGMA fullfsync").ToListAsync());
    }

    [Fact]
    public async Task While_a_document_is_made_pages_go_on_and_too_many_more_are_refused()
    {
        await using var server = new TestServer();
        await using var screens = new Screens(server);
        var (session, queue) =
            (await Session.StartAsync(server.Address), server.Services.GetRequiredService<DocumentQueue>());
        var slow = new TaskCompletionSource<byte[]>();
        var queued = Enumerable.Range(0, 1 + DocumentQueue.MostWaiting)
            .Select(_ => queue.MakeAsync(() => slow.Task.Result, default))
            .ToList();

        await session.PlayAsync();
        screens.Open(session[First]).WaitForText("Continue to dates and signing");
        var refused = await session[First].GetAsync("session/agreement.pdf");
        slow.SetResult([]);
        await Task.WhenAll(queued);

        Assert.Equal("busy", (string)refused.Expect(HttpStatusCode.ServiceUnavailable)["code"]);
        Assert.Equal(HttpStatusCode.OK, (await session[First].GetAsync("session/agreement.pdf")).Status);
    }

    [Fact]
    public async Task An_overloaded_server_refuses_a_move_clearly_and_takes_it_later()
    {
        var (overload, stuck) = (new Overload(mostUnderWay: 1), new TaskCompletionSource<Result<bool>>());
        await using var server = new TestServer(services => services.AddSingleton(overload));
        var session = await Session.StartAsync(server.Address);
        var (move, underWay) = (await session.ReplyAsync(First), overload.AdmitAsync(() => stuck.Task));

        var refused = await session[First].TryAsync(move);
        stuck.SetResult(true);
        await underWay;

        Assert.Equal("busy", (string)refused.Expect(HttpStatusCode.ServiceUnavailable)["code"]);
        Assert.NotNull(refused.Message.Headers.RetryAfter);
        await session[First].MoveAsync(move);
    }

    [Fact]
    public void A_photo_with_fill_bytes_is_read_and_keeps_which_way_up_it_is_but_nothing_else()
    {
        byte[] frame = [0xFF, 0xC0, 0, 11, 8, 0, 1, 0, 1, 1, 1, 0x11, 0];
        byte[] scan = [0xFF, 0xDA, 0, 2, 7, 0xFF, 0, 0xFF, 0xD0, 7];
        byte[] maker = [0x0F, 1, 2, 0, 4, 0, 0, 0, .. "Acme"u8];
        byte[] onItsSide = [0x12, 1, 3, 0, 1, 0, 0, 0, 6, 0, 0, 0];
        byte[] exif = [.. "Exif\0\0II*\0"u8, 8, 0, 0, 0, 2, 0, .. maker, .. onItsSide, 0, 0, 0, 0];

        var clean = Jpeg.Clean(
            [0xFF, 0xD8, 0xFF, 0xFF, 0xE1, 0, (byte)(exif.Length + 2), .. exif, 0xFF, 0xFF, .. frame, .. scan, 0xFF, 0xFF, 0xFF, 0xD9]).Value;

        Assert.Equal([0xFF, 0xD8, .. Exif.SegmentFor(6), .. frame, .. scan, 0xFF, 0xD9], clean);
        Assert.Equal(6, Exif.OrientationIn(clean.AsSpan(6)));
    }

    [Fact]
    public void No_font_without_a_licence_is_shipped() =>
        Assert.Empty(Directory.GetFiles(AppContext.BaseDirectory, "*WPFonts*"));
}
