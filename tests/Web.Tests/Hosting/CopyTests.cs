using Microsoft.EntityFrameworkCore;
using NegotiationApp.Server.CommandLine;
using NegotiationApp.Storage;
using Npgsql;

namespace Web.Tests.Hosting;

public class CopyTests(Postgres postgres)
{
    [Fact]
    public async Task Everything_moves_to_PostgreSQL_and_copying_again_harms_nothing()
    {
        await using var old = new TestServer();
        var kept = await Session.StartAsync(old.Address);
        var deleted = await Session.StartAsync(old.Address);
        var forked = await Session.StartAsync(old.Address);
        var photo = (await kept[First].PostAsync("session/items/1/photo", StoredStories.Photo)).Json["items"][0]["photo"];
        var desk = new Client(old.Address, (string)(await kept.Mediator.PostAsync("desks")).Json["token"]);
        await desk.PostAsync("desk/cases", new { mediatorToken = kept.Mediator.Token });
        var url = UrlOf(await postgres.NewDatabaseAsync());

        Assert.Contains("3 copied, 0 already there", await CopyAsync(old.Directory, url, 0));
        await kept.PlayAsync();
        Assert.Contains("1 copied, 2 already there", await CopyAsync(old.Directory, url, 0));

        await using var moved = new TestServer(null, ("ConnectionStrings:Postgres", url));
        foreach (var path in new[] { "session", "session/events", "session/record", $"session/photos/{photo}" })
        {
            Assert.Equal((await kept[Second].GetAsync(path)).Bytes, (await kept.At(moved.Address)[Second].GetAsync(path)).Bytes);
        }

        Assert.Equal((await desk.GetAsync("desk/cases")).Text, (await (desk with { Server = moved.Address }).GetAsync("desk/cases")).Text);
        foreach (var seat in deleted.At(moved.Address).Seats)
        {
            await seat.TryAsync(new Move { Kind = MoveKind.Delete, Agree = true });
        }

        await forked.AnswerAsync(First);
        await forked.At(moved.Address).AnswerAsync(Second);
        var again = await CopyAsync(old.Directory, url, 1);
        Assert.All(["played on in both", "earlier copy: 1. Failed: 1"], said => Assert.Contains(said, again));
        (await deleted.At(moved.Address)[First].GetAsync("session")).Expect(HttpStatusCode.Unauthorized);
    }

    [Fact]
    public async Task Copying_again_carries_a_new_message_and_an_erasure()
    {
        await using var old = new TestServer();
        var session = await Session.StartAsync(old.Address);
        await session.PlayAsync();
        var url = await postgres.NewDatabaseAsync();
        await CopyAsync(old.Directory, url, 0);

        await session[First].PostAsync("session/messages", new { text = "Later" });
        await session[First].MoveAsync(new Move { Kind = MoveKind.End });
        await session[First].MoveAsync(new Move { Kind = MoveKind.EraseAnswers });
        await old.Services.GetRequiredService<NegotiationApp.Server.Sessions.Eraser>().EraseAsync();
        await CopyAsync(old.Directory, url, 0);

        await using var moved = new TestServer(null, ("ConnectionStrings:Postgres", url));
        var data = (await session.At(moved.Address)[First].GetAsync("session/my-data")).Text;
        Assert.Contains("Later", data);
        Assert.DoesNotContain("verdict", data);
    }

    [Fact]
    public async Task The_first_releases_database_is_copied_and_a_tampered_session_is_named()
    {
        using var data = new TempFolder();
        File.Copy(Needs.RepoFile("tests/Released/format-1/undercut.db"), data["undercut.db"]);
        Assert.Contains("Failed: 0", await CopyAsync(data.Path, await postgres.NewDatabaseAsync(), 0));

        await using var server = new TestServer();
        var id = (Guid)(await (await Session.StartAsync(server.Address)).PlayAsync())["id"];
        await server.Services.GetRequiredService<Writer>().RunAsync(db =>
            db.Database.ExecuteSqlRawAsync("UPDATE Steps SET At = At + 1 WHERE Version = 1"));

        Assert.Contains($"Session {id} was copied as it is", await CopyAsync(server.Directory, await postgres.NewDatabaseAsync(), 1));
    }

    private static string UrlOf(string connection) =>
        new NpgsqlConnectionStringBuilder(connection) is var parts
            ? $"postgres://{parts.Username}@{parts.Host}:{parts.Port}/{parts.Database}"
            : null;

    private static async Task<string> CopyAsync(string directory, string target, int exitCode)
    {
        using var output = new StringWriter();
        var exit = await Commands.RunAsync(
            [CopyCommand.Verb, "--Storage:Directory", directory, "--ConnectionStrings:Postgres", target], output);
        Assert.True(exit == exitCode, $"Exit code {exit}: {output}");
        return output.ToString();
    }
}
