namespace Benchmarks.Load;

/// <summary>The app beside the bare hub, under the same clients.</summary>
internal static class LoadBenchmark
{
    private const int Rounds = 10;
    private const double Pace = 5;

    /// <summary>The two take turns, since the machine's noise changes from minute to minute.</summary>
    public static async Task CompareAsync()
    {
        using var servers = await Servers.StartAsync();
        await servers.OpenBothAsync(500);
        var (bare, app) = (new List<Traffic>(), new List<Traffic>());
        Console.WriteLine(
            "| round | bare hub, median / p95 | short answers | ratio of medians |\n| --- | --- | --- | --- |");
        for (var round = 1; round <= Rounds; round++)
        {
            bare.Add(await servers.BareAsync(Pace, 1));
            app.Add(await servers.AppAsync(Pace, 1));
            Console.WriteLine(
                $"| {round} | {Show(bare[^1])} | {Show(app[^1])} | {app[^1].Median / bare[^1].Median:0.00} |");
        }

        var (usual, ours) =
            (bare.Select(each => each.Median).Percentile(0.5), app.Select(each => each.Median).Percentile(0.5));
        Console.WriteLine($"| median | {usual:0.00} ms | {ours:0.00} ms | {ours / usual:0.00} |");
    }

    /// <summary>One server at a time, since each takes 10,000 of the client's sockets.</summary>
    public static async Task CrowdAsync()
    {
        const int Sessions = 5000;
        const int Seconds = 15;
        const int MovesEach = 6;

        using var servers = await Servers.StartAsync();
        Console.WriteLine("| | moves | median / p95 | p99 | refused | lost | peak memory |");
        Console.WriteLine("| --- | --- | --- | --- | --- | --- | --- |");
        static void Report(string name, Traffic traffic, ServerProcess server) => Console.WriteLine(
            $"| {name} | {traffic.Delays.Count:N0} | {Show(traffic)} | {traffic.Delays.Percentile(0.99):0} ms "
            + $"| {traffic.Refused} | {traffic.Lost} | {PeakMegabytes(server)} MB |");

        await servers.OpenBareAsync(Sessions);
        Report("Bare hub", await servers.BareAsync(Seconds, MovesEach), servers.Bare);
        await servers.CloseAllAsync();
        await servers.OpenAppAsync(Sessions);
        Report("Short answers", await servers.AppAsync(Seconds, MovesEach), servers.App);
    }

    /// <summary>Quickens the pace until the server is past its limit, then goes back to the first pace.</summary>
    public static async Task OverloadAsync()
    {
        using var servers = await Servers.StartAsync();
        await servers.OpenBothAsync(2000);
        Console.WriteLine(
            "| moves offered a second | bare hub, median / p95 | short answers | taken a second | refused | lost |");
        Console.WriteLine("| --- | --- | --- | --- | --- | --- |");
        foreach (var (pace, moves) in new[] { (Pace, 3), (3.2, 2), (2, 2), (0.5, 2), (Pace, 2) })
        {
            var (bare, app) = (await servers.BareAsync(pace, moves), await servers.AppAsync(pace, moves));
            Console.WriteLine(
                $"| {4000 / pace:N0} | {Show(bare)} | {Show(app)} | {app.Delays.Count / app.Seconds:N0} | {app.Refused} | {app.Lost} |");
        }

        Console.WriteLine($"Peak memory: {PeakMegabytes(servers.App)} MB.");
    }

    private static long PeakMegabytes(ServerProcess server)
    {
        server.Child.Process.Refresh();
        return server.Child.Process.PeakWorkingSet64 >> 20;
    }

    private static string Show(Traffic traffic) => $"{traffic.Median:0.00} / {traffic.P95:0.0} ms";
}
