using System.Diagnostics;
using Microsoft.Playwright;
using Web.Tests.Support;

namespace Benchmarks.Load;

/// <summary>Showing and editing the longest list, with a photo of everything, beside one a tenth as long.</summary>
internal static class LongList
{
    private const int Rounds = 7;
    private const int Rooms = 12;

    private const string DrawPhoto = """
        () => {
          const canvas = Object.assign(document.createElement('canvas'), { width: 640, height: 480 });
          const pen = canvas.getContext('2d');
          for (let patch = 0; patch < 1200; patch++) {
            pen.fillStyle = `hsl(${patch * 37} 50% 50%)`;
            pen.fillRect(patch % 40 * 16, Math.floor(patch / 40) * 16, 15, 15);
          }
          return canvas.toDataURL('image/jpeg', 0.6).split(',')[1];
        }
        """;

    public static async Task RunAsync()
    {
        using var driver = await Playwright.CreateAsync();
        await using var browser = await PageMemory.LaunchAsync(driver);
        var photo = Convert.FromBase64String(await (await browser.NewPageAsync()).EvaluateAsync<string>(DrawPhoto));
        var shorter = await MeasureAsync(browser, photo, Limits.Items / 10);
        var longer = await MeasureAsync(browser, photo, Limits.Items);

        Console.WriteLine($"Each photo has {photo.Length >> 10} KB.");
        Console.WriteLine("| | baseline: 200 things | 2,000 things | ratio |\n| --- | --- | --- | --- |");
        foreach (var (few, many) in shorter.Zip(longer))
        {
            Console.WriteLine($"| {few.Name} | {few} | {many} | {many.Value / few.Value:0.0} |");
        }
    }

    private static async Task<List<Figure>> MeasureAsync(IBrowser browser, byte[] photo, int things)
    {
        using var data = new TempFolder();
        var (warmUp, session, adding) = await PrepareAsync(data.Path, photo, things);

        // A new process, so that the list comes from the disk. A short list warms it up first.
        using var server = await ServerProcess.StartAsync(data.Path);
        await using var device =
            await browser.NewContextAsync(new() { ViewportSize = new() { Width = 360, Height = 740 } });
        var (practice, page) = (await device.NewPageAsync(), await device.NewPageAsync());
        await ShowAsync(practice, server, warmUp);
        await MedianAsync(round => EditAsync(practice, round));
        var before = await server.LiveBytesAsync();

        var first = await ShowAsync(page, server, session);
        var searching = await MedianAsync(round => SearchAsync(page, things - round));
        await page.GetByLabel("Search").FillAsync("");
        var editing = await MedianAsync(round => EditAsync(page, round));

        // Before the page is loaded again, since the server keeps an abandoned page for a while.
        var memory = await server.LiveBytesAsync() - before;
        var again = await MedianAsync(_ => ShowAsync(page, server, session));
        return
        [
            new("Showing it after a restart", first, "ms"),
            new("Showing it again", again, "ms"),
            new("Finding a thing", searching, "ms"),
            new("Opening, renaming and saving a thing", editing, "ms"),
            new("Storing one of the last photos", adding, "ms"),
            new("The server's memory", memory / 1e6, "MB"),
            new("Elements in the page", await page.Locator("*").CountAsync(), ""),
        ];
    }

    private static async Task<(Session WarmUp, Session Measured, double Adding)> PrepareAsync(
        string directory, byte[] photo, int things)
    {
        using var server = await ServerProcess.StartAsync(directory);
        var times = new List<double>();
        async Task<Session> ListAsync(int count)
        {
            var items = Enumerable.Range(1, count)
                .Select(id => new ItemDraft($"Thing {id:0000}", 10 + (id % 90), $"Room {id * Rooms / (count + 1)}"));
            var session = await Session.StartAsync(
                server.Address, change: request => request with { Items = [.. items], FirstPass = true });
            for (var id = 1; id <= count; id++)
            {
                var started = Stopwatch.GetTimestamp();
                var party = new Client(server.Address, session[Parties.Both[id % 2]].Token);
                (await party.PostAsync($"session/items/{id}/photo", photo)).Expect(HttpStatusCode.OK);
                times.Add(Stopwatch.GetElapsedTime(started).TotalMilliseconds);
            }

            return session;
        }

        return (await ListAsync(20), await ListAsync(things), times.TakeLast(20).Percentile(0.5));
    }

    private static async Task<double> ShowAsync(IPage page, ServerProcess server, Session session)
    {
        await page.GotoAsync("about:blank");
        return await TimeAsync(async () =>
        {
            await page.GotoAsync($"{server.Address}s#{session[First].Token}");
            await page.GetByText("See or edit all").ClickAsync();
            await page.Locator("[data-detour] private-photo img")
                .Nth(9)
                .WaitForAsync(new() { State = WaitForSelectorState.Attached });
        });
    }

    private static Task<double> SearchAsync(IPage page, int id) => TimeAsync(async () =>
    {
        await page.GetByLabel("Search").FillAsync($"Thing {id:0000}");
        await page.Locator($"[aria-label='Edit Thing {id:0000}']").WaitForAsync();
    });

    private static Task<double> EditAsync(IPage page, int round) => TimeAsync(async () =>
    {
        await page.Locator($"[aria-label='Edit Thing {round + 1:0000}']").ClickAsync();
        await page.Locator(".editor [data-keep=name]").FillAsync($"Renamed {round}");
        await page.Locator(".editor button", new() { HasText = "Save" }).ClickAsync();
        await page.Locator($"[aria-label='Edit Renamed {round}']").WaitForAsync();
    });

    private static async Task<double> TimeAsync(Func<Task> act)
    {
        var started = Stopwatch.GetTimestamp();
        await act();
        return Stopwatch.GetElapsedTime(started).TotalMilliseconds;
    }

    private static async Task<double> MedianAsync(Func<int, Task<double>> time)
    {
        var times = new List<double>();
        for (var round = 0; round < Rounds; round++)
        {
            times.Add(await time(round));
        }

        return times.Percentile(0.5);
    }

    private sealed record Figure(string Name, double Value, string Unit)
    {
        public override string ToString() => $"{Value:#,0.#} {Unit}".Trim();
    }
}
