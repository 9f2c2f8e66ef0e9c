using System.Diagnostics;
using Microsoft.Data.Sqlite;

namespace Benchmarks.Load;

/// <summary>Whether a move and the desk slow down as the database, or a session, grows.</summary>
internal static class GrowthBenchmark
{
    private const int Sessions = 100;
    private const int CasesOnTheDesk = 20;

    // Each copy is of a whole played session, under a random id, so that the indexes spread as widely as they can.
    private const string Fill = """
        CREATE TEMP TABLE Copies AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < $count)
            SELECT hex(randomblob(4)) || '-0000-0000-0000-' || hex(randomblob(6)) AS Id FROM n ORDER BY 1;
        INSERT INTO Sessions (Id) SELECT Id FROM Copies;
        INSERT INTO Keys (Hash, SessionId, Party, Link, IsInvitation)
            SELECT lower(hex(randomblob(32))), c.Id, Party, Link, IsInvitation FROM Copies c, Keys WHERE SessionId = $model ORDER BY 1;
        INSERT INTO Steps (SessionId, Version, At, Format, Mover, PromptId, Digest, Events, Hash)
            SELECT c.Id, Version, At, Format, Mover, PromptId, Digest, Events, Hash FROM Copies c CROSS JOIN Steps WHERE SessionId = $model;
        """;

    public static async Task RunAsync()
    {
        Console.WriteLine("| stored sessions | 10th move | 500th move | desk of 20 cases | file | 30 s after a deletion | slowest move meanwhile |");
        Console.WriteLine("| --- | --- | --- | --- | --- | --- | --- |");
        foreach (var stored in new[] { Sessions, 100_000 })
        {
            using var data = new TempFolder();
            using var server = await ServerProcess.StartAsync(data.Path);
            using var http = new HttpClient { BaseAddress = server.Address };
            await FillAsync(http, data["undercut.db"], stored - Sessions);
            var desk = (await LiveParty.PostAsync(http, "desks", new { })).GetProperty("token").GetString();
            var (young, old) = (new List<LiveParty>(), new List<LiveParty>());
            for (var number = 0; number < Sessions; number++)
            {
                var (mediator, parties) = await LiveParty.SitAsync(http, number);
                (number % 2 == 0 ? young : old).Add(parties.First);
                await (number < CasesOnTheDesk
                    ? LiveParty.PostAsync(http, "desk/cases", new { mediatorToken = mediator }, desk)
                    : Task.CompletedTask);
            }

            // Old and young sessions are timed in turn, so that both see the same warm server.
            await Task.WhenAll(old.Select(party => TimeAsync(490, () => party.MoveAsync(LiveParty.Tap))));
            var (early, late) = (new List<double>(), new List<double>());
            foreach (var (first, second) in young.Zip(old))
            {
                early.AddRange(await TimeAsync(10, () => first.MoveAsync(LiveParty.Tap)));
                late.AddRange(await TimeAsync(10, () => second.MoveAsync(LiveParty.Tap)));
            }

            http.DefaultRequestHeaders.Authorization = new("Bearer", desk);
            var listing = await TimeAsync(2000, () => http.GetStringAsync("/api/v1/desk/cases"));
            Console.WriteLine($"| {stored:N0} | {early.Percentile(0.5):0.00} ms | {late.Percentile(0.5):0.00} ms | {listing.Skip(1000).Percentile(0.5):0.00} ms "
                + $"| {new FileInfo(data["undercut.db"]).Length >> 20:N0} MB | {await DeleteOneAsync(http, data, young)} |");
        }
    }

    private static async Task<string> DeleteOneAsync(HttpClient http, TempFolder data, List<LiveParty> playing)
    {
        const string Mark = "a-mark-to-look-for";
        var (_, parties) = await LiveParty.SitAsync(http, 0);
        await parties.First.MoveAsync(new Move { Kind = MoveKind.SayWhyItMatters, PromptId = "mark", Item = 1, Text = Mark });
        foreach (var party in parties)
        {
            await LiveParty.PostAsync(http, "session/moves", new Move { Kind = MoveKind.Delete, PromptId = "go", Agree = true }, party.Token);
        }

        var (since, taken) = (Stopwatch.StartNew(), new List<double>());
        while (since.Elapsed.TotalSeconds < 30)
        {
            taken.AddRange(await TimeAsync(1, () => playing[taken.Count % playing.Count].MoveAsync(LiveParty.Tap)));
            await Task.Delay(5);
        }

        using var search = new Child("grep", ["-rqa", Mark, data.Path]);
        return $"{(await search.ExitAsync() == 1 ? "gone" : "still there")} | {taken.Max():0} ms";
    }

    private static async Task FillAsync(HttpClient http, string file, int count)
    {
        var (_, parties) = await LiveParty.SitAsync(http, 0);
        while (parties.FirstOrDefault(party => party.Reply is not null) is { } mover)
        {
            await mover.MoveAsync(mover.Reply);
        }

        await using var db = new SqliteConnection($"Data Source={file};Pooling=false");
        await db.OpenAsync();
        await using var fill =
            new SqliteCommand(
                count > 0 ? $"PRAGMA cache_size = -1000000; {Fill} PRAGMA wal_checkpoint(TRUNCATE);" : "", db);
        fill.Parameters.AddWithValue(
            "$model", await new SqliteCommand("SELECT Id FROM Sessions", db).ExecuteScalarAsync());
        fill.Parameters.AddWithValue("$count", count);
        await (count > 0 ? fill.ExecuteNonQueryAsync() : Task.CompletedTask);
    }

    private static async Task<List<double>> TimeAsync(int times, Func<Task> work)
    {
        var taken = new List<double>();
        while (taken.Count < times)
        {
            var started = Stopwatch.GetTimestamp();
            await work();
            taken.Add(Stopwatch.GetElapsedTime(started).TotalMilliseconds);
        }

        return taken;
    }
}
