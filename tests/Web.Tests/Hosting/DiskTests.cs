using Microsoft.Data.Sqlite;
using NegotiationApp.Server.CommandLine;

namespace Web.Tests.Hosting;

public sealed class DiskTests : IDisposable
{
    private readonly TempFolder data = new();

    public void Dispose() => data.Dispose();

    [Fact]
    public async Task A_kill_during_the_first_migration_does_not_block_the_next_start()
    {
        using (var watcher = new FileSystemWatcher(data.Path, "*-wal") { EnableRaisingEvents = true })
        {
            var writing = new TaskCompletionSource();
            watcher.Changed += (_, _) => writing.TrySetResult();
            using var first = new Child("dotnet", [ServerProcess.Dll, .. ServerProcess.Arguments(data.Path)]);
            await writing.Task.WaitAsync(HubClient.Deadline);
        }

        // Wherever the kill fell, leave the worst that it could: EF's lock row.
        await using (var db = new SqliteConnection($"Data Source={data["undercut.db"]};Pooling=false"))
        {
            await db.OpenAsync();
            await new SqliteCommand(
                "CREATE TABLE IF NOT EXISTS __EFMigrationsLock (Id INTEGER PRIMARY KEY, Timestamp TEXT); INSERT OR IGNORE INTO __EFMigrationsLock VALUES (1, '')",
                db).ExecuteNonQueryAsync();
        }

        using var second = await ServerProcess.StartAsync(data.Path);
        Assert.NotNull((await (await Session.StartAsync(second.Address)).PlayAsync())["outcome"]);
    }

    [Fact]
    public async Task A_disk_that_takes_no_more_gives_a_clear_error_and_no_half_move()
    {
        var prlimit = Needs.Program("prlimit");
        using var server = await ServerProcess.OfAsync(new Child(
            "bash",
            ["-c", "trap '' XFSZ; exec dotnet \"$@\"", "-", ServerProcess.Dll, .. ServerProcess.Arguments(data.Path)],
            ServerProcess.Listening));

        // An open reader keeps the server's first sweep from emptying the log, which would make room again.
        await using var reader = new SqliteConnection($"Data Source={data["undercut.db"]};Pooling=false;Mode=ReadOnly");
        await reader.OpenAsync();
        await new SqliteCommand("BEGIN; SELECT count(*) FROM Steps", reader).ExecuteScalarAsync();
        var session = await (await Session.StartAsync(server.Address)).ConfirmAsync();
        var (before, move) = ((await session[First].GetAsync("session")).Text, await session.ReplyAsync(First));

        // Room for part of a page, so that the write is torn rather than refused whole.
        await Child.RunAsync(
            prlimit, $"--pid={server.Child.Process.Id}", $"--fsize={new FileInfo(data["undercut.db-wal"]).Length + 1000}:");
        var refused = await session[First].TryAsync(move);

        refused.Expect(HttpStatusCode.ServiceUnavailable);
        Assert.Contains("disk may be full or read-only", refused.Detail);
        Assert.Equal(before, (await session[First].GetAsync("session")).Text);
        await Child.RunAsync(prlimit, $"--pid={server.Child.Process.Id}", "--fsize=unlimited:");
        Assert.Equal(1, (int)(await session[First].MoveAsync(move))["parties"][0]["answered"]);
    }

    [Fact]
    public async Task A_folder_that_cannot_be_written_stops_the_start_with_one_clear_line()
    {
        await File.WriteAllTextAsync(data["a-file"], "");
        using var server = new Child("dotnet", [ServerProcess.Dll, .. ServerProcess.Arguments(data["a-file/below"])]);

        Assert.Equal(1, await server.ExitAsync());
        Assert.StartsWith("Undercut cannot start. The database cannot be opened.", server.Output.Trim());
    }

    [Fact]
    public async Task A_backup_made_while_the_app_runs_restores_everything_photos_too()
    {
        await using var server = new TestServer();
        var session = await Session.StartAsync(server.Address);
        var photo =
            (await session[First].PostAsync("session/items/1/photo", StoredStories.Photo)).Json["items"][0]["photo"];
        await session.PlayAsync();
        var busy =
            (await Session.StartAsync(server.Address, Families.Household(new Random(1), 10), Procedure.Simplified))
            .PlayAsync();

        await Child.RunAsync(
            "dotnet", ServerProcess.Dll, "backup", data["undercut.db"], "--Storage:Directory", server.Directory);

        await busy;
        await using var restored = new TestServer(null, ("Storage:Directory", data.Path));
        foreach (var path in new[] { "session", "session/events", "session/record", $"session/photos/{photo}" })
        {
            Assert.Equal(
                (await session[Second].GetAsync(path)).Bytes,
                (await session.At(restored.Address)[Second].GetAsync(path)).Bytes);
        }

        Assert.Equal(
            1,
            await Commands.RunAsync(
                ["backup", data["undercut.db"], "--Storage:Directory", server.Directory], TextWriter.Null));
    }
}
