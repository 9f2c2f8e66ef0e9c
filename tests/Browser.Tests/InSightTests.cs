using NegotiationApp.Wording;

namespace Browser.Tests;

/// <summary>On a phone, what there is to do shows without scrolling.</summary>
public class InSightTests(Chromium chromium) : Journey(chromium)
{
    private const string Faults = """
        async needed => {
          await Promise.all(document.querySelector('.wary')?.getAnimations().map(running => running.finished) ?? []);
          const isInSight = element => {
            const { left, top, right, bottom } = element.getBoundingClientRect();
            return top >= 0 && bottom <= innerHeight && element.contains(document.elementFromPoint((left + right) / 2, (top + bottom) / 2));
          };
          const shown = selector => [...document.querySelectorAll(`main ${selector}`)].filter(element => element.checkVisibility());
          const faults = needed.filter(selector => !shown(selector).slice(0, 1).some(isInSight));
          const top = scrollY;
          scrollTo(0, document.body.scrollHeight);
          const bar = shown('.docked')[0]?.getBoundingClientRect();
          const last = shown(':is(p, li, button, summary, input):not(.docked *)').at(-1).getBoundingClientRect();
          scrollTo(0, top);
          return last.bottom > bar?.top ? [...faults, 'the end, under the docked bar'] : faults;
        }
        """;

    private const string MainButton = ".mud-button-filled";
    private const string Heading = "h1";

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
                "Options" => [Heading, ".option-card h2", ".docked button:enabled"],
                "BidItems" => [Heading, "input[type=radio]"],
                "Compare" when await page.Locator(".choice").CountAsync() > 0 =>
                    [Heading, ".choice:first-child", ".choice:last-child", "[data-part=progress]"],
                "Compare" or "Respond" or "Recheck" => [Heading, ".side [data-item]", ".docked button"],
                "Invitation" or "ConfirmList" or "BidCheck" or "BidsResult" or "Signed" => [Heading, MainButton],
                _ => mustAct ? [Heading, ".docked button"] : [Heading],
            };
            faults.AddRange((await page.EvaluateAsync<string[]>(Faults, needed)).Select(fault => $"{screen}: {fault}"));
            var screens = await page.EvaluateAsync<double>("document.documentElement.scrollHeight / innerHeight");
            var allowed = screen switch
            {
                "Compare" when await page.Locator(".choice").CountAsync() > 0 => 1,
                "Settled" => 2,
                "ConfirmList" => 3,
                _ => screens,
            };
            faults.AddRange(screens > allowed ? [$"{screen}: {screens:0.00} screens long"] : []);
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
