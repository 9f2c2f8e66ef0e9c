using Web.Tests.Support;

namespace Benchmarks.Load;

/// <summary>Whether an acknowledged move survives kill -9. The baseline shows that a loss would be seen.</summary>
internal static class KillBenchmark
{
    public static async Task RunAsync(int kills)
    {
        Console.WriteLine("| | kills | moves acknowledged | sessions | finished | lost a move |");
        Console.WriteLine("| --- | --- | --- | --- | --- | --- |");
        await MeasureAsync("Baseline: the latest writes are thrown away", Math.Min(kills, 20), DropWriteAheadLog);
        await MeasureAsync("The app", kills, _ => { });
    }

    private static void DropWriteAheadLog(string directory) =>
        Array.ForEach(Directory.GetFiles(directory, "*-wal"), File.Delete);

    private static async Task MeasureAsync(string name, int kills, Action<string> afterKill)
    {
        using var data = new TempFolder();
        var games = new KilledGames(data.Path);
        while (games.Kills < kills)
        {
            await games.PlayUntilKilledAsync();
            afterKill(data.Path);
        }

        await games.FinishAsync();
        Console.WriteLine(
            $"| {name} | {games.Kills:N0} | {games.Acknowledged:N0} | {games.Sessions} | {games.Finished} | {games.Lost} |");
    }
}
