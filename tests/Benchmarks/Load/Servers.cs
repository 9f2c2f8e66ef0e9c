namespace Benchmarks.Load;

/// <summary>The app and the bare hub, each in a process of its own on loopback, and their live sessions.</summary>
internal sealed record Servers(TempFolder Data, ServerProcess Bare, ServerProcess App) : IDisposable
{
    private const int WarmUpSeed = 100_000;

    private List<ByParty<LiveParty>> bareSessions = [];
    private List<ByParty<LiveParty>> appSessions = [];

    /// <param name="dll">Another build of the app, to measure in place of this one.</param>
    public static async Task<Servers> StartAsync(string dll = null)
    {
        var data = new TempFolder();

        // With the app's runtime settings, so that tuning those flatters neither.
        string[] alike = ["exec", "--runtimeconfig", Path.ChangeExtension(ServerProcess.Dll, "runtimeconfig.json")];
        string[] arguments = [.. alike, typeof(BareHub).Assembly.Location, BareHub.Verb, data.Path];
        var bare = await ServerProcess.OfAsync(new Child("dotnet", arguments, ServerProcess.Listening));
        var app = new Child("dotnet", [dll ?? ServerProcess.Dll, .. ServerProcess.Arguments(data.Path)], ServerProcess.Listening);
        var servers = new Servers(data, bare, await ServerProcess.OfAsync(app));

        // Other sessions first, played fast, so that both servers' code is fully compiled.
        await servers.OpenBothAsync(300, WarmUpSeed);
        await servers.BareAsync(1, 10);
        await servers.AppAsync(1, 10);
        await servers.CloseAllAsync();
        return servers;
    }

    public async Task OpenBothAsync(int sessions, int firstSeed = 0)
    {
        await OpenBareAsync(sessions, firstSeed);
        await OpenAppAsync(sessions, firstSeed);
    }

    public async Task OpenBareAsync(int sessions, int firstSeed = 0) => bareSessions =
        await Traffic.OpenAsync(sessions, number => LiveParty.JoinBareAsync(Bare.Address, firstSeed + number));

    public async Task OpenAppAsync(int sessions, int firstSeed = 0)
    {
        using var http = new HttpClient { BaseAddress = App.Address };
        appSessions = await Traffic.OpenAsync(
            sessions, number => LiveParty.AtQuestionsAsync(http, firstSeed + number, Questions.Short));
    }

    public async Task CloseAllAsync()
    {
        var everyone = bareSessions.Concat(appSessions).SelectMany(parties => parties);
        await Parallel.ForEachAsync(everyone, (party, _) => party.DisposeAsync());
        (bareSessions, appSessions) = ([], []);
    }

    public Task<Traffic> BareAsync(double pace, int moves) =>
        MeasureAsync(Bare, () => Traffic.RunAsync(bareSessions, _ => LiveParty.Tap, pace, moves));

    public Task<Traffic> AppAsync(double pace, int moves) =>
        MeasureAsync(App, () => Traffic.RunAsync(appSessions, party => party.ShortAnswer, pace, moves));

    public void Dispose()
    {
        Bare.Dispose();
        App.Dispose();
        Data.Dispose();
    }

    private static async Task<Traffic> MeasureAsync(ServerProcess server, Func<Task<Traffic>> run)
    {
        var before = server.Child.Process.TotalProcessorTime;
        var traffic = await run();
        return traffic with { Processor = (server.Child.Process.TotalProcessorTime - before).TotalMilliseconds / traffic.Delays.Count };
    }
}
