using System.Collections.Concurrent;
using System.Diagnostics;

namespace Benchmarks.Load;

/// <summary>The app beside the bare hub, each in a process of its own on loopback, under the same clients.</summary>
internal static class LoadBenchmark
{
    private const int Sessions = 500;
    private const int MovesEach = 6;
    private const int BusySessions = 32;

    private static readonly TimeSpan Pace = TimeSpan.FromSeconds(5);

    public static async Task RunAsync()
    {
        using var data = new TempFolder();
        Console.WriteLine("| server | moves | move to other's update, median / p95 | peak moves a second | peak memory |\n| --- | --- | --- | --- | --- |");
        using (var bare = await ServerProcess.OfAsync(
            new Child("dotnet", [typeof(BareHub).Assembly.Location, BareHub.Verb, data.Path], ServerProcess.Listening)))
        {
            var sessions = await OpenAsync(number => LiveParty.JoinBareAsync(bare.Address, number));
            await ReportAsync("Bare hub", "insert and push", bare, sessions, _ => LiveParty.Tap, await PeakAsync(sessions));
            await Task.WhenAll(sessions.SelectMany(parties => parties).Select(party => party.DisposeAsync().AsTask()));
        }

        using var app = await ServerProcess.StartAsync(data.Path);
        using var http = new HttpClient { BaseAddress = app.Address };
        var live = await OpenAsync(async number => (await LiveParty.SitAsync(http, number)).Parties);
        await ReportAsync("Undercut", "rating taps", app, live, _ => LiveParty.Tap, await PeakAsync(live));
        foreach (var party in live.SelectMany(parties => parties))
        {
            await party.MoveAsync(party.Reply);
        }

        await ReportAsync("Undercut", "answers, each with a search", app, live, party => party.Reply, null);
    }

    private static async Task<List<ByParty<LiveParty>>> OpenAsync(Func<int, Task<ByParty<LiveParty>>> open)
    {
        var sessions = new ConcurrentBag<ByParty<LiveParty>>();
        await Parallel.ForAsync(0, Sessions, new ParallelOptions { MaxDegreeOfParallelism = 4 }, async (number, _) =>
            sessions.Add(await open(number)));
        return [.. sessions];
    }

    /// <summary>Parties who move again as soon as they are answered. The first run warms up, and the second counts.</summary>
    private static async Task<double> PeakAsync(List<ByParty<LiveParty>> sessions)
    {
        var (moves, duration) = (0, TimeSpan.FromSeconds(15));
        foreach (var busy in sessions.Chunk(BusySessions).Take(2))
        {
            var clock = Stopwatch.StartNew();
            moves = 0;
            await Task.WhenAll(busy.SelectMany(parties => parties).Select(async party =>
            {
                for (var own = 0; clock.Elapsed < duration && own < 4000; own++)
                {
                    await party.MoveAsync(LiveParty.Tap);
                    Interlocked.Increment(ref moves);
                }
            }));
        }

        return moves / duration.TotalSeconds;
    }

    private static async Task ReportAsync(
        string name, string kind, ServerProcess server, List<ByParty<LiveParty>> sessions, Func<LiveParty, Move> next, double? peak)
    {
        var (sent, random) = (new ConcurrentBag<(LiveParty Other, int Version, long At)>(), new Random(1));
        await Task.WhenAll(sessions.SelectMany(parties => Parties.Both.Select(async party =>
        {
            await Task.Delay(Pace * random.NextDouble());
            using var pace = new PeriodicTimer(Pace);
            for (var count = 0; count < MovesEach && next(parties[party]) is { } move; count++)
            {
                var at = Stopwatch.GetTimestamp();
                sent.Add((parties[party.Other()], await parties[party].MoveAsync(move), at));
                await pace.WaitForNextTickAsync();
            }
        })));

        var delays = sent.Select(move => move.Other.Delay(move.Version, move.At)).ToList();
        server.Child.Process.Refresh();
        Console.WriteLine($"| {name} | {delays.Count} {kind} | {delays.Percentile(0.5):0.0} / {delays.Percentile(0.95):0.0} ms | {peak:0} | {server.Child.Process.PeakWorkingSet64 >> 20} MB |");
    }
}
