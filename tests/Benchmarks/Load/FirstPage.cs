using Microsoft.Playwright;

namespace Benchmarks.Load;

/// <summary>
/// A first visit on a slow connection: the home page, beside a page that has to wait for its circuit.
/// </summary>
internal static class FirstPage
{
    private const int Visits = 5;

    // Lighthouse's slow 4G.
    private static readonly Dictionary<string, object> Slow4G = new()
    {
        ["offline"] = false,
        ["latency"] = 150,
        ["downloadThroughput"] = 1_600_000 / 8,
        ["uploadThroughput"] = 750_000 / 8,
    };

    private const string Readable = """
        new Promise(done => new PerformanceObserver(list => {
            const text = list.getEntries().find(entry => entry.element?.closest('main'));
            if (text) done(text.startTime);
        }).observe({ type: 'largest-contentful-paint', buffered: true }))
        """;

    /// <param name="dll">Another build to measure, such as a published one or an earlier release.</param>
    public static async Task RunAsync(string dll)
    {
        using var data = new TempFolder();
        using var server = await ServerProcess.OfAsync(
            new Child(
                "dotnet", [dll ?? ServerProcess.Dll, .. ServerProcess.Arguments(data.Path)], ServerProcess.Listening));
        using var driver = await Playwright.CreateAsync();
        await using var browser = await PageMemory.LaunchAsync(driver);
        Console.WriteLine("| page | scripts and styles, as sent | readable after |\n| --- | --- | --- |");
        foreach (var path in new[] { "", "sample" })
        {
            var (times, bytes) = (new List<double>(), 0d);
            for (var visit = 0; visit < Visits; visit++)
            {
                await using var device =
                    await browser.NewContextAsync(new() { ViewportSize = new() { Width = 360, Height = 740 } });
                var page = await device.NewPageAsync();
                var network = await device.NewCDPSessionAsync(page);
                await network.SendAsync("Network.enable");
                await network.SendAsync("Network.emulateNetworkConditions", Slow4G);
                await page.GotoAsync($"{server.Address}{path}");
                times.Add(await page.EvaluateAsync<double>(Readable));
                bytes = await page.EvaluateAsync<double>(PageWeight.Script);
            }

            Console.WriteLine($"| /{path} | {bytes / 1000:0} KB | {times.Percentile(0.5) / 1000:0.00} s |");
        }
    }
}
