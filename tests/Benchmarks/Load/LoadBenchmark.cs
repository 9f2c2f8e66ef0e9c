namespace Benchmarks.Load;

/// <summary>The app beside the bare hub, each in a process of its own on loopback, under the same clients.</summary>
internal static class LoadBenchmark
{
    private const int Rounds = 5;
    private const double Pace = 5;

    /// <summary>The two take turns, since the machine's noise changes from minute to minute.</summary>
    public static async Task CompareAsync()
    {
        using var servers = await Servers.StartAsync(500);
        var (bare, app) = (new List<Traffic>(), new List<Traffic>());
        Console.WriteLine("| round | bare hub, median / p95 | short answers | ratio of medians |\n| --- | --- | --- | --- |");
        for (var round = 1; round <= Rounds; round++)
        {
            bare.Add(await servers.BareAsync(Pace, 2));
            app.Add(await servers.AppAsync(Pace, 2));
            Console.WriteLine($"| {round} | {Show(bare[^1])} | {Show(app[^1])} | {app[^1].Median / bare[^1].Median:0.0} |");
        }

        var (usual, ours) = (bare.Select(each => each.Median).Percentile(0.5), app.Select(each => each.Median).Percentile(0.5));
        Console.WriteLine($"| median | {usual:0.00} ms | {ours:0.00} ms | {ours / usual:0.0} |");
    }

    /// <summary>Quickens the pace until the server is past its limit, then goes back to the first pace.</summary>
    public static async Task OverloadAsync()
    {
        using var servers = await Servers.StartAsync(2000);
        Console.WriteLine("| moves offered a second | bare hub, median / p95 | short answers | taken a second | refused | lost |");
        Console.WriteLine("| --- | --- | --- | --- | --- | --- |");
        foreach (var (pace, moves) in new[] { (Pace, 3), (3.2, 2), (2, 2), (0.5, 2), (Pace, 2) })
        {
            var (bare, app) = (await servers.BareAsync(pace, moves), await servers.AppAsync(pace, moves));
            Console.WriteLine(
                $"| {4000 / pace:N0} | {Show(bare)} | {Show(app)} | {app.Delays.Count / app.Seconds:N0} | {app.Refused} | {app.Lost} |");
        }

        servers.App.Child.Process.Refresh();
        Console.WriteLine($"Peak memory: {servers.App.Child.Process.PeakWorkingSet64 >> 20} MB.");
    }

    private static string Show(Traffic traffic) => $"{traffic.Median:0.00} / {traffic.P95:0.0} ms";

    private sealed record Servers(TempFolder Data, ServerProcess Bare, ServerProcess App) : IDisposable
    {
        private List<ByParty<LiveParty>> bareSessions;
        private List<ByParty<LiveParty>> appSessions;

        public static async Task<Servers> StartAsync(int sessions)
        {
            var data = new TempFolder();

            // With the app's runtime settings, so that tuning those flatters neither.
            string[] alike = ["exec", "--runtimeconfig", Path.ChangeExtension(ServerProcess.Dll, "runtimeconfig.json")];
            var bare = await ServerProcess.OfAsync(
                new Child("dotnet", [.. alike, typeof(BareHub).Assembly.Location, BareHub.Verb, data.Path], ServerProcess.Listening));
            var servers = new Servers(data, bare, await ServerProcess.StartAsync(data.Path));

            // Other sessions first, played fast, so that both servers' code is fully compiled.
            await servers.OpenAsync(300, firstSeed: sessions);
            await servers.BareAsync(1, 10);
            await servers.AppAsync(1, 10);
            await Task.WhenAll(servers.bareSessions.Concat(servers.appSessions)
                .SelectMany(parties => parties)
                .Select(party => party.DisposeAsync().AsTask()));
            await servers.OpenAsync(sessions, firstSeed: 0);
            return servers;
        }

        public Task<Traffic> BareAsync(double pace, int moves) => Traffic.RunAsync(bareSessions, _ => LiveParty.Tap, pace, moves);

        public Task<Traffic> AppAsync(double pace, int moves) => Traffic.RunAsync(appSessions, party => party.ShortAnswer, pace, moves);

        public void Dispose()
        {
            Bare.Dispose();
            App.Dispose();
            Data.Dispose();
        }

        private async Task OpenAsync(int sessions, int firstSeed)
        {
            using var http = new HttpClient { BaseAddress = App.Address };
            bareSessions = await Traffic.OpenAsync(sessions, number => LiveParty.JoinBareAsync(Bare.Address, firstSeed + number));
            appSessions = await Traffic.OpenAsync(sessions, number => LiveParty.AtQuestionsAsync(http, firstSeed + number, Questions.Short));
        }
    }
}
