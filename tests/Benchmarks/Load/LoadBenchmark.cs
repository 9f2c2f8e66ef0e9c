namespace Benchmarks.Load;

/// <summary>The app beside the bare hub, under the same clients.</summary>
internal static class LoadBenchmark
{
    private const int Rounds = 10;
    private const double Pace = 5;

    /// <summary>The servers take turns, since the machine's noise changes from minute to minute.</summary>
    /// <param name="otherBuild">Another build's DLL, to measure in the same run.</param>
    public static async Task CompareAsync(string otherBuild)
    {
        using var servers = await Servers.StartAsync();
        using var other = otherBuild is null ? null : await Servers.StartAsync(otherBuild);
        await servers.OpenBothAsync(500);
        await (other?.OpenAppAsync(500) ?? Task.CompletedTask);
        var rounds = new List<(string Name, Traffic Traffic)>();
        for (var round = 0; round < Rounds; round++)
        {
            rounds.Add(("Bare hub", await servers.BareAsync(Pace, 1)));
            rounds.Add(("Short answers", await servers.AppAsync(Pace, 1)));
            rounds.AddRange(other is null ? [] : [("The other build", await other.AppAsync(Pace, 1))]);
        }

        Console.WriteLine("| | median delay | p95, over the rounds | processor time a move |\n| --- | --- | --- | --- |");
        foreach (var server in rounds.GroupBy(round => round.Name, round => round.Traffic))
        {
            Console.WriteLine(
                $"| {server.Key} | {server.Select(each => each.Median).Percentile(0.5):0.00} ms "
                + $"| {server.Min(each => each.P95):0.0} to {server.Max(each => each.P95):0.0} ms "
                + $"| {server.Select(each => each.Processor).Percentile(0.5):0.00} ms |");
        }
    }

    /// <summary>One server at a time, since each takes 10,000 of the client's sockets.</summary>
    /// <param name="otherBuild">Another build's DLL, to measure in the same run.</param>
    public static async Task CrowdAsync(string otherBuild)
    {
        const int Sessions = 5000;
        const int Seconds = 15;
        const int MovesEach = 6;

        using var servers = await Servers.StartAsync();
        Console.WriteLine("| | moves | median / p95 | p99 | refused | lost | processor time a move | peak memory |");
        Console.WriteLine("| --- | --- | --- | --- | --- | --- | --- | --- |");
        static void Report(string name, Traffic traffic, ServerProcess server) => Console.WriteLine(
            $"| {name} | {traffic.Delays.Count:N0} | {Show(traffic)} | {traffic.Delays.Percentile(0.99):0} ms "
            + $"| {traffic.Refused} | {traffic.Lost} | {traffic.Processor:0.00} ms | {PeakMegabytes(server)} MB |");

        await servers.OpenBareAsync(Sessions);
        Report("Bare hub", await servers.BareAsync(Seconds, MovesEach), servers.Bare);
        await servers.CloseAllAsync();
        await servers.OpenAppAsync(Sessions);
        Report("Short answers", await servers.AppAsync(Seconds, MovesEach), servers.App);
        await servers.CloseAllAsync();
        if (otherBuild is not null)
        {
            using var other = await Servers.StartAsync(otherBuild);
            await other.OpenAppAsync(Sessions);
            Report("The other build", await other.AppAsync(Seconds, MovesEach), other.App);
        }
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
