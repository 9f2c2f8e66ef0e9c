using System.Text.RegularExpressions;
using Benchmarks.Load;
using Browser.Tests.Support;
using Microsoft.Playwright;
using NegotiationApp.Wording;

namespace Benchmarks.Effort;

/// <summary>The screens, words and waits that one party meets on the way to a signature.</summary>
internal static partial class JourneyBenchmark
{
    private const int Journeys = 5;

    // A menu's choices are not read until it is opened.
    private const string ShownText = """
        [...document.querySelectorAll('select')].filter(menu => menu.checkVisibility())
            .reduce((text, menu) => text.replace(menu.innerText, menu.selectedOptions[0]?.text ?? ''), document.body.innerText)
        """;

    /// <param name="dll">Another build to measure, such as an earlier one.</param>
    public static async Task RunAsync(string dll)
    {
        using var data = new TempFolder();
        using var server = await ServerProcess.OfAsync(
            new Child(
                "dotnet", [dll ?? ServerProcess.Dll, .. ServerProcess.Arguments(data.Path)], ServerProcess.Listening));
        using var driver = await Playwright.CreateAsync();
        await using var browser = await PageMemory.LaunchAsync(driver);
        Task<IBrowserContext> PhoneAsync() =>
            browser.NewContextAsync(
                new() { BaseURL = $"{server.Address}", ViewportSize = new() { Width = 360, Height = 740 } });

        var (screens, waits) = (new List<(string Name, int Words)>(), new List<int>());
        var taps = new List<int>();
        for (var journey = 0; journey < Journeys; journey++)
        {
            var walk = new Walk(PhoneAsync, Words.English, async (page, name) =>
                screens.Add((name, OwnWords(await page.EvaluateAsync<string>(ShownText)))));
            await walk.RunAsync();
            waits.Add(walk.Waits);
            taps.Add(walk.Taps);
        }

        Console.WriteLine("| screen | times met | the app's words |\n| --- | --- | --- |");
        foreach (var kind in screens.GroupBy(screen => screen.Name).Concat(screens.GroupBy(_ => "All")))
        {
            Console.WriteLine($"| {kind.Key} | {kind.Count() / (double)Journeys:0.#} | {kind.Sum(screen => screen.Words) / Journeys} |");
        }

        Console.WriteLine($"\nWaits: {string.Join(", ", waits)}");
        Console.WriteLine($"Taps: {string.Join(", ", taps)}");
    }

    /// <summary>
    /// All that is on the page, in sight or not, but the list's names and rooms, the parties' names, and numbers.
    /// </summary>
    private static int OwnWords(string text)
    {
        var theirs =
            Walk.List.Split('\n').Skip(1).SelectMany(line => line.Split(',')[..2]).Concat(["Ada", "Ben", "Marsh"]);
        var left = theirs.Where(name => name.Length > 0).OrderByDescending(name => name.Length)
            .Aggregate(
                text,
                (rest, name) => rest.Replace(name, " ", StringComparison.Ordinal)
                    .Replace(name.ToUpperInvariant(), " ", StringComparison.Ordinal));
        return Word().Count(left);
    }

    [GeneratedRegex(@"(?<![\p{L}'’])\p{L}[\p{L}'’]*")]
    private static partial Regex Word();
}
