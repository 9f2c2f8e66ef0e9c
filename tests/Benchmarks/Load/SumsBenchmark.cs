using System.Diagnostics;
using Web.Tests.Support;

namespace Benchmarks.Load;

/// <summary>Whether working out sums and documents grows faster than the list does.</summary>
internal static class SumsBenchmark
{
    public static async Task RunAsync()
    {
        using var data = new TempFolder();
        using var server = await ServerProcess.StartAsync(data.Path);
        var open = (await StartAsync(server, 200, awarded: false))[First];
        var option = new { things = new[] { new { item = 1, awardedTo = 0 } } };
        var (few, many) = (await SettledAsync(server, 200), await SettledAsync(server, Limits.Items));

        Console.WriteLine("| | time | baseline | its time | ratio |\n| --- | --- | --- | --- | --- |");
        await CompareAsync(
            ("Trying an option on 200 lines", () => open.PostAsync("session/trials", option)),
            ("Fetching that view", () => open.GetAsync("session")),
            times: 2000);
        await CompareAsync(
            ("The CSV for 2,000 things", () => many.GetAsync("session/agreement.csv")),
            ("That for 200", () => few.GetAsync("session/agreement.csv")),
            times: 300);
    }

    private static Task<Session> StartAsync(ServerProcess server, int lines, bool awarded)
    {
        var things = Enumerable.Range(3, lines - 3).Select(id => new ItemDraft($"Thing {id}", 10 + (id % 90), $"Room {id % 12}"));
        ItemDraft[] items = [.. Sheets.House, .. things, new("Savings", 64_000) { Money = true }];
        ItemDraft Placed(ItemDraft line, int at) =>
            awarded && line is { PartOf: null, Money: null } ? line with { AwardedTo = Parties.Both[at % 2] } : line;

        return Session.StartAsync(server.Address, change: request => request with { Items = [.. items.Select(Placed)] });
    }

    // Every thing counts at its listed value, which gives the document the most entries.
    private static async Task<Client> SettledAsync(ServerProcess server, int lines)
    {
        var session = await StartAsync(server, lines, awarded: true);
        await session.PlayAsync();
        return session[First];
    }

    // The two take turns, and the first half of the rounds only warms the server up.
    private static async Task CompareAsync(
        (string Name, Func<Task<Received>> Ask) ours, (string Name, Func<Task<Received>> Ask) baseline, int times)
    {
        var rounds = new List<(double Ours, double Baseline)>();
        while (rounds.Count < times)
        {
            rounds.Add((await TimeAsync(ours.Ask), await TimeAsync(baseline.Ask)));
        }

        var warm = rounds[(times / 2)..];
        var (time, usual) = (warm.Select(each => each.Ours).Percentile(0.5), warm.Select(each => each.Baseline).Percentile(0.5));
        Console.WriteLine($"| {ours.Name} | {time:0.00} ms | {baseline.Name} | {usual:0.00} ms | {time / usual:0.0} |");
    }

    private static async Task<double> TimeAsync(Func<Task<Received>> ask)
    {
        var started = Stopwatch.GetTimestamp();
        (await ask()).Message.EnsureSuccessStatusCode();
        return Stopwatch.GetElapsedTime(started).TotalMilliseconds;
    }
}
