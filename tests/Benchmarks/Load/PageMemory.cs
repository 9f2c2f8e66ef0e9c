using Microsoft.Playwright;

namespace Benchmarks.Load;

/// <summary>What one more open page costs the server, in real Chromium tabs.</summary>
internal static class PageMemory
{
    private const int Pages = 100;
    private const int WarmUp = 20;

    /// <param name="dll">Another build to measure, such as a published one.</param>
    public static async Task RunAsync(string dll)
    {
        Console.WriteLine("| page | server memory for each |\n| --- | --- |");
        await MeasureAsync("Baseline: only the frame", dll, OpenEmptyAsync);
        await MeasureAsync(
            "A short question", dll, (device, http, seed) => OpenSeatsAsync(device, http, seed, Questions.Short));
        await MeasureAsync(
            "A whole question", dll, (device, http, seed) => OpenSeatsAsync(device, http, seed, Questions.Whole));
    }

    public static Task<IBrowser> LaunchAsync(IPlaywright driver) => driver.Chromium.LaunchAsync(new()
    {
        ExecutablePath = Environment.GetEnvironmentVariable("CHROMIUM") ?? "/usr/bin/chromium",
        Args = ["--disable-background-networking", "--disable-quic"],
    });

    private static async Task MeasureAsync(
        string name, string dll, Func<IBrowserContext, HttpClient, int, Task> openTwo)
    {
        using var data = new TempFolder();
        using var server = await ServerProcess.OfAsync(
            new Child(
                "dotnet", [dll ?? ServerProcess.Dll, .. ServerProcess.Arguments(data.Path)], ServerProcess.Listening));
        using var http = new HttpClient { BaseAddress = server.Address };
        using var driver = await Playwright.CreateAsync();
        await using var browser = await LaunchAsync(driver);
        var device = await browser.NewContextAsync();
        var before = 0L;
        for (var opened = 0; opened < WarmUp + Pages; opened += 2)
        {
            before = opened == WarmUp ? await server.LiveBytesAsync() : before;
            await openTwo(device, http, opened);
        }

        Console.WriteLine($"| {name} | {((await server.LiveBytesAsync() - before) / Pages) >> 10} KB |");
    }

    // A live page with no session, which only says that its link is not known.
    private static async Task OpenEmptyAsync(IBrowserContext device, HttpClient http, int seed)
    {
        foreach (var party in Parties.Both)
        {
            var page = await device.NewPageAsync();
            await page.GotoAsync($"{http.BaseAddress}s#{party}{seed}");
            await page.Locator("main h1").WaitForAsync();
        }
    }

    // Each page has seen the other party come or go, as it would have in use.
    private static async Task OpenSeatsAsync(IBrowserContext device, HttpClient http, int seed, Questions questions)
    {
        var parties = await LiveParty.AtQuestionsAsync(http, seed, questions);
        foreach (var party in parties)
        {
            var page = await device.NewPageAsync();
            await page.GotoAsync($"{http.BaseAddress}s#{party.Token}");
            await page.GetByText("Which would you rather have?").WaitForAsync();
            await page.GetByText("That was me").ClickAsync();
        }

        await Task.WhenAll(parties.Select(party => party.DisposeAsync().AsTask()));
    }
}
