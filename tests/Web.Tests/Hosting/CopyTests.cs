using Microsoft.EntityFrameworkCore;
using NegotiationApp.Server.CommandLine;
using NegotiationApp.Server.Mail;
using NegotiationApp.Server.Sessions;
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
        var photo =
            (await kept[First].PostAsync("session/items/1/photo", StoredStories.Photo)).Json["items"][0]["photo"];
        var desk = new Client(old.Address, (string)(await kept.Mediator.PostAsync("desks")).Json["token"]);
        await desk.PostAsync("desk/cases", new { mediatorToken = kept.Mediator.Token });
        var url = UrlOf(await postgres.NewDatabaseAsync());

        Assert.Contains("3 copied, 0 already there", await CopyAsync(old.Directory, url, 0));
        await kept.PlayAsync();
        Assert.Contains("1 copied, 2 already there", await CopyAsync(old.Directory, url, 0));

        await using var moved = new TestServer(null, ("ConnectionStrings:Postgres", url));
        foreach (var path in new[] { "session", "session/events", "session/record", $"session/photos/{photo}" })
        {
            Assert.Equal(
                (await kept[Second].GetAsync(path)).Bytes, (await kept.At(moved.Address)[Second].GetAsync(path)).Bytes);
        }

        Assert.Equal(
            (await desk.GetAsync("desk/cases")).Text,
            (await (desk with { Server = moved.Address }).GetAsync("desk/cases")).Text);
        await deleted.At(moved.Address).DeleteAsync();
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
        await old.Services.GetRequiredService<Eraser>().EraseAsync();
        await CopyAsync(old.Directory, url, 0);

        await using var moved = new TestServer(null, ("ConnectionStrings:Postgres", url));
        var data = (await session.At(moved.Address)[First].GetAsync("session/my-data")).Text;
        Assert.Contains("Later", data);
        Assert.DoesNotContain("verdict", data);
    }

    [Fact]
    public async Task Copying_again_carries_deletions_addresses_and_desks_but_another_folder_deletes_nothing()
    {
        using var smtp = new ScriptedSmtp();
        await using var old = new TestServer(null, smtp.Settings);
        var (session, deleted) = (await Session.StartAsync(old.Address), await Session.StartAsync(old.Address));
        var (desk, replaced) =
            (await DeskAsync(session, deleted), await DeskAsync(await Session.StartAsync(old.Address)));
        await ChooseAsync(old, session[First], "old@example.org");
        await ChooseAsync(old, session[Second], "stopped@example.org");
        var url = await postgres.NewDatabaseAsync();
        await CopyAsync(old.Directory, url, 0);

        await ChooseAsync(old, session[First], "new@example.org");
        await ChooseAsync(old, session[Second], null);
        await deleted.DeleteAsync();
        var desks = old.Services.GetRequiredService<IDesks>();
        await desks.SetProfileAsync(desk.Token, new("Harbour Mediation", []));
        await desks.ArchiveAsync(desk.Token, (Guid)(await session[First].ViewAsync())["id"], archived: true);
        var fresh = (await desks.ReplaceAsync(replaced.Token, "a-new-secret-for-the-desk")).Value;
        Assert.Contains("Deleted, as in SQLite: 1", await CopyAsync(old.Directory, url, 0));
        await using var other = new TestServer();
        Assert.Contains("Deleted, as in SQLite: 0", await CopyAsync(other.Directory, url, 0));

        await using var moved = new TestServer(null, ("ConnectionStrings:Postgres", url));
        desks = moved.Services.GetRequiredService<IDesks>();
        Assert.Equal("new@example.org", await AddressAsync(session.At(moved.Address)[First]));
        Assert.Null(await AddressAsync(session.At(moved.Address)[Second]));
        (await deleted.At(moved.Address)[First].GetAsync("session")).Expect(HttpStatusCode.Unauthorized);
        Assert.Equal("Harbour Mediation", (await desks.ProfileAsync(desk.Token)).Value.MediatorName);
        Assert.Single((await desks.CasesAsync(desk.Token, archived: true)).Value);
        Assert.True((await desks.CasesAsync(replaced.Token, archived: false)).Refused);
        Assert.Single((await desks.CasesAsync(fresh, archived: false)).Value);
    }

    [Fact]
    public async Task What_only_PostgreSQL_changed_is_kept_and_what_both_changed_is_named()
    {
        using var smtp = new ScriptedSmtp();
        await using var old = new TestServer(null, smtp.Settings);
        var (kept, both, playedOn) =
            (await Session.StartAsync(old.Address), await Session.StartAsync(old.Address), await Session.StartAsync(old.Address));
        await ChooseAsync(old, kept[First], "old@example.org");
        var url = await postgres.NewDatabaseAsync();
        await CopyAsync(old.Directory, url, 0);
        await using var moved = new TestServer(null, [.. smtp.Settings, ("ConnectionStrings:Postgres", url)]);
        await ChooseAsync(moved, kept.At(moved.Address)[First], null);
        await CopyAsync(old.Directory, url, 0);

        Guid[] named = [(Guid)(await both[First].ViewAsync())["id"], (Guid)(await playedOn[First].ViewAsync())["id"]];
        await both.AnswerAsync(First);
        await ChooseAsync(moved, both.At(moved.Address)[First], "new@example.org");
        await playedOn.DeleteAsync();
        await playedOn.At(moved.Address).AnswerAsync(First);
        var said = await CopyAsync(old.Directory, url, 1);

        Assert.All(named, id => Assert.Contains($"Session {id} has been changed", said));
        Assert.Null(await AddressAsync(kept.At(moved.Address)[First]));
        Assert.Equal("new@example.org", await AddressAsync(both.At(moved.Address)[First]));
        (await playedOn.At(moved.Address)[First].GetAsync("session")).Expect(HttpStatusCode.OK);
    }

    [Fact]
    public async Task After_a_copy_by_format_2_new_moves_are_carried_and_other_changes_are_named()
    {
        await using var old = new TestServer();
        var (played, deleted) = (await Session.StartAsync(old.Address), await Session.StartAsync(old.Address));
        var url = await postgres.NewDatabaseAsync();
        await CopyAsync(old.Directory, url, 0);
        await using var target = NpgsqlDataSource.Create(url);
        await target.CreateCommand("""UPDATE "Copied" SET "Source" = NULL, "Digest" = NULL""").ExecuteNonQueryAsync();

        var id = (Guid)(await deleted[First].ViewAsync())["id"];
        await played.AnswerAsync(First);
        await deleted.DeleteAsync();
        var said = await CopyAsync(old.Directory, url, 1);

        Assert.All([$"Session {id} has been changed", "1 copied", "Failed: 1"], part => Assert.Contains(part, said));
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

        Assert.Contains(
            $"Session {id} was copied as it is",
            await CopyAsync(server.Directory, await postgres.NewDatabaseAsync(), 1));
    }

    private static async Task<Client> DeskAsync(params Session[] cases)
    {
        var desk =
            cases[0].Mediator with { Token = (string)(await cases[0].Mediator.PostAsync("desks")).Json["token"] };
        foreach (var each in cases)
        {
            await desk.PostAsync("desk/cases", new { mediatorToken = each.Mediator.Token });
        }

        return desk;
    }

    // The confirmation is sent at once, since sending it changes the address's row.
    private static async Task ChooseAsync(TestServer server, Client seat, string address)
    {
        var viewer = (await server.Services.GetRequiredService<SeatService>().OpenAsync(seat.Token)).Value;
        var request = address is null ? null : new MailRequest(address);
        Assert.False((await server.Services.GetRequiredService<Subscriptions>().ChooseAsync(viewer, request)).Refused);
        await server.Services.GetRequiredService<Postman>().RoundAsync(default);
    }

    private static async Task<string> AddressAsync(Client seat) =>
        (string)(await seat.GetAsync("session/email")).Expect(HttpStatusCode.OK)["address"];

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
