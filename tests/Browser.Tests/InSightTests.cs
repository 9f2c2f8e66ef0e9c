using NegotiationApp.Wording;

namespace Browser.Tests;

/// <summary>On a phone, what there is to do shows without scrolling.</summary>
public class InSightTests(Chromium chromium) : Journey(chromium)
{
    private const string Faults = """
        needed => {
          const isInSight = element => {
            const { left, top, right, bottom } = element.getBoundingClientRect();
            return top >= 0 && bottom <= innerHeight && element.contains(document.elementFromPoint((left + right) / 2, (top + bottom) / 2));
          };
          const shown = selector => [...document.querySelectorAll(`main ${selector}`)].filter(element => element.checkVisibility());
          const faults = needed.filter(selector => !shown(selector).slice(0, 1).some(isInSight));
          const top = scrollY;
          scrollTo(0, document.body.scrollHeight);
          const bar = document.querySelector('.docked')?.getBoundingClientRect();
          const last = shown(':is(p, li, button, summary, input):not(.docked *)').at(-1).getBoundingClientRect();
          scrollTo(0, top);
          return last.bottom > bar?.top ? [...faults, 'the end, under the docked bar'] : faults;
        }
        """;

    private const string MainButton = ".mud-button-filled";
    private const string Heading = ":is(h1, .suggestion h2)";

    [Theory]
    [InlineData("en")]
    [InlineData("de")]
    public async Task A_house_and_thirty_things_take_four_waits_at_most(string language)
    {
        var (faults, progress) = (new List<string>(), new Dictionary<IPage, List<int>>());
        var walk = new Walk(() => NewDeviceAsync(language), Words.For(language), async (page, screen) =>
        {
            await page.SetViewportSizeAsync(360, 740);
            var mustAct = await page.Locator("your-turn").CountAsync() > 0;
            string[] needed = screen switch
            {
                "RateItems" => [Heading, "[data-rate] input"],
                "BidItems" => [Heading, "input[type=radio]"],
                "Compare" or "Respond" =>
                    [Heading, MainButton, ".side:nth-of-type(1) [data-item]", ".side:nth-of-type(2) [data-item]"],
                "Recheck" => [Heading, ".answers button"],
                "Invitation" or "ConfirmList" or "BidCheck" or "BidsResult" or "Signed" => [Heading, MainButton],
                _ => mustAct ? [Heading, MainButton] : [Heading],
            };
            faults.AddRange((await page.EvaluateAsync<string[]>(Faults, needed)).Select(fault => $"{screen}: {fault}"));
            progress.TryAdd(page, []);
            progress[page].Add(await page.Locator(".reached").CountAsync());
            if (Environment.GetEnvironmentVariable("SCREENSHOTS") is { } folder)
            {
                await page.ScreenshotAsync(
                    new()
                    {
                        Path = $"{folder}/walk-{language}-{progress.Count}-{progress[page].Count:00}-{screen}.png",
                    });
            }
        })
        { LooksAtBoth = true };

        await walk.RunAsync();

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.InRange(walk.Waits, 1, 4);
        Assert.All(progress.Values, stages => Assert.Equal(stages.Order(), stages));
    }
}
