using Microsoft.Playwright;

namespace Benchmarks.Load;

/// <summary>What one more open page costs the server: real Chromium tabs, each on a question of its own seat.</summary>
internal static class PageMemory
{
    private const int Pages = 150;
    private const int WarmUp = 30;

    public static async Task RunAsync(string dll)
    {
        using var data = new TempFolder();

        // A tight collector and no second compilation, so that the process grows by what it keeps.
        using var server = await ServerProcess.OfAsync(new Child(
            "dotnet",
            [dll ?? ServerProcess.Dll, .. ServerProcess.Arguments(data.Path)],
            ServerProcess.Listening,
            ("DOTNET_GCgen0size", "400000"),
            ("DOTNET_GCConserveMemory", "7"),
            ("DOTNET_TieredCompilation", "0")));
        using var http = new HttpClient { BaseAddress = server.Address };
        using var driver = await Playwright.CreateAsync();
        await using var browser = await LaunchAsync(driver);
        var device = await browser.NewContextAsync();
        var before = 0L;
        for (var opened = 0; opened < WarmUp + Pages; opened += 2)
        {
            server.Child.Process.Refresh();
            before = opened == WarmUp ? server.Child.Process.WorkingSet64 : before;
            foreach (var party in (await LiveParty.SitAsync(http, opened)).Parties)
            {
                await party.MoveAsync(party.Reply);
                await party.DisposeAsync();
                var page = await device.NewPageAsync();
                await page.GotoAsync($"{server.Address}s#{party.Token}");
                await page.GetByText("Which would you rather have?").WaitForAsync();
            }
        }

        server.Child.Process.Refresh();
        var each = (server.Child.Process.WorkingSet64 - before) / Pages;
        Console.WriteLine(
            $"{each >> 10} KB a page, over {Pages} pages. 100,000 people at once would take about {(each * 100_000) >> 30} GB.");
    }

    public static Task<IBrowser> LaunchAsync(IPlaywright driver) => driver.Chromium.LaunchAsync(new()
    {
        ExecutablePath = Environment.GetEnvironmentVariable("CHROMIUM") ?? "/usr/bin/chromium",
        Args = ["--disable-background-networking", "--disable-quic"],
    });
}
