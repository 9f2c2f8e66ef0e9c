using System.Globalization;
using Deque.AxeCore.Commons;

namespace Browser.Tests.Support;

internal static class Pages
{
    private const string FindViolations = """
        async part => (await axe.run(part ?? document, { runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'], resultTypes: ['violations'] }))
            .violations.flatMap(rule => rule.nodes.slice(0, 3).map(node => `${rule.id}: ${node.html}`))
        """;

    private static readonly string Axe = new BundledAxeScriptProvider().GetScript();

    public static ILocator Button(this IPage page, string name) =>
        page.GetByRole(AriaRole.Button, new() { Name = name }).First;

    public static Task PressAsync(this IPage page, string name) => page.Button(name).ClickAsync();

    /// <summary>Opens what lies behind a "More" line.</summary>
    public static Task RevealAsync(this IPage page, string title) =>
        page.Locator("summary", new() { HasText = title }).First.ClickAsync();

    public static Task IsSeatOfAsync(this IPage page, string name) =>
        Expect(page.Locator(".party-header .party")).ToHaveTextAsync(name);

    /// <summary>Follows these entries, of which the first is in the menu.</summary>
    public static async Task OpenFromMenuAsync(this IPage page, params string[] titles)
    {
        await page.PressAsync("Menu");
        await page.GetByRole(AriaRole.Navigation).GetByRole(AriaRole.Button, new() { Name = titles[0] }).ClickAsync();
        foreach (var title in titles.Skip(1))
        {
            await page.Locator("[data-detour]").GetByRole(AriaRole.Button, new() { Name = title }).ClickAsync();
        }

        await Expect(page.Locator("[data-detour] h1")).ToContainTextAsync(titles[^1]);
    }

    public static async Task OpenTheLinesAsync(this IPage page)
    {
        await page.PressAsync("See or edit all");
        await Expect(page.Locator("[data-detour] h1")).ToHaveTextAsync("The whole list");
    }

    /// <summary>Goes back, with the page's own button, as far as the main screen.</summary>
    public static async Task GoHomeAsync(this IPage page)
    {
        var holder = page.Locator("[data-trail]");
        while (await holder.GetAttributeAsync("data-trail") is { Length: > 0 } trail)
        {
            await page.Locator(".back").ClickAsync();
            await Expect(holder).Not.ToHaveAttributeAsync("data-trail", trail);
        }
    }

    /// <summary>Confirms the list, after looking at anything that has changed in it.</summary>
    public static async Task ConfirmTheListAsync(this IPage page)
    {
        await page.Button("Yes, this is right").Or(page.Button("I have seen this")).First.WaitForAsync();
        if (await page.Button("I have seen this").CountAsync() > 0)
        {
            await page.PressAsync("I have seen this");
        }

        await page.PressAsync("Yes, this is right");
    }

    public static Task ShowsAsync(this IPage page, string text) =>
        Expect(page.Locator("main")).ToContainTextAsync(text);

    /// <summary>Moves the focus to a control by the Tab key alone.</summary>
    public static async Task TabToAsync(this IPage page, string name)
    {
        await page.GetByText(name).Or(page.GetByLabel(name)).First.WaitForAsync();
        const string Reached = "name => { const at = document.activeElement; return at.matches('a, button, input') && (at.ariaLabel ?? at.labels?.[0]?.innerText ?? at.innerText).trim().startsWith(name); }";
        for (var presses = 0; !await page.EvaluateAsync<bool>(Reached, name); presses++)
        {
            Assert.True(presses < 100, $"“{name}” cannot be reached by keyboard.");
            await page.Keyboard.PressAsync("Tab");
        }
    }

    public static async Task TabToAndPressAsync(this IPage page, string name)
    {
        await page.TabToAsync(name);
        await page.Keyboard.PressAsync("Enter");
    }

    public static ILocator Option(this IPage page, string title) =>
        page.GetByRole(AriaRole.Region, new() { Name = title }).First;

    /// <summary>Ticks these options, best first, and sends the choice.</summary>
    public static async Task MarkAsync(this IPage page, params string[] titles)
    {
        foreach (var title in titles)
        {
            await page.Option(title).GetByLabel("I could live with this").CheckAsync();
        }

        var version = await page.VersionAsync();
        await page.PressAsync("Send my choice");
        await page.ReachAsync(version + 1);
    }

    public static async Task BothConfirmAsync(IPage first, IPage second)
    {
        await first.ConfirmTheListAsync();
        await first.Button("Yes, this is right").WaitForAsync(new() { State = WaitForSelectorState.Hidden });
        await second.ReachAsync(await first.VersionAsync());
        await second.ConfirmTheListAsync();
    }

    /// <summary>Bids the listed value on these things, and seals all that has been entered.</summary>
    public static async Task BidAsListedAsync(this IPage page, params string[] things)
    {
        foreach (var thing in things)
        {
            await page.GetByRole(AriaRole.Region, new() { Name = thing, Exact = true })
                .GetByText("Bid that")
                .ClickAsync();
        }

        await page.PressAsync("Check my bid");
        await page.PressAsync("Seal my bid");
    }

    /// <summary>Fills in both full names, leaves the dates as they are offered, and suggests the terms.</summary>
    public static async Task SuggestTermsAsync(this IPage page, string first, string second = null)
    {
        var names = page.GetByLabel("'s full name");
        await page.GoOnFromTheResultAsync(names.First);
        await names.First.FillAsync(first);
        await (second is null ? Task.CompletedTask : names.Last.FillAsync(second));
        await page.PressAsync("Suggest these terms");
    }

    /// <summary>Unless they have gone on already, to a screen that shows this.</summary>
    public static async Task GoOnFromTheResultAsync(this IPage page, ILocator next)
    {
        await page.Button("Continue to").Or(next).First.WaitForAsync();
        if (await page.Button("Continue to").CountAsync() > 0)
        {
            await page.PressAsync("Continue to");
        }
    }

    public static async Task AgreeToTheTermsAsync(this IPage page, IPage suggester)
    {
        await suggester.ShowsAsync("This is what you suggested");
        await page.ReachAsync(await suggester.VersionAsync());
        await page.GoOnFromTheResultAsync(page.Button("Agree to this"));
        await page.PressAsync("Agree to this");
    }

    /// <summary>Ada suggests the terms, Ben agrees, and both sign.</summary>
    public static async Task AgreeAndSignAsync(IPage ada, IPage ben)
    {
        await ada.SuggestTermsAsync("Ada Marsh", "Ben Marsh");
        await ben.AgreeToTheTermsAsync(ada);
        await ada.SignAsync("Ada Marsh");
        await ben.SignAsync("Ben Marsh");
    }

    public static async Task SignAsync(this IPage page, string name)
    {
        var field = page.GetByLabel("Type your full name to sign");
        await page.GoOnFromTheResultAsync(field);
        await page.GetByLabel("I have listed all").CheckAsync();
        await field.FillAsync(name);
        await page.PressAsync("Sign this split");
        await page.ShowsAsync($"signed as “{name}”");
    }

    public static async Task<int> VersionAsync(this IPage page) =>
        int.Parse(
            await page.Locator("[data-version]").First.GetAttributeAsync("data-version"), CultureInfo.InvariantCulture);

    public static Task ReachAsync(this IPage page, int version) =>
        page.WaitForFunctionAsync(
            "version => +document.querySelector('[data-version]')?.dataset.version >= version", version);

    /// <summary>
    /// Checks the screen for WCAG 2.2 AA violations in both themes, and for sideways scrolling on a phone.
    /// With SCREENSHOTS set to a folder, also saves it at phone and desktop width.
    /// </summary>
    /// <param name="part">A selector, for something that lies over a screen which has been inspected already.</param>
    public static async Task InspectAsync(this IPage page, string name, string part = null)
    {
        await page.Locator("main h1:not(.visually-hidden):visible").First.WaitForAsync();
        await page.EmulateMediaAsync(new() { ReducedMotion = ReducedMotion.Reduce });
        if (!await page.EvaluateAsync<bool>("'axe' in window"))
        {
            await page.EvaluateAsync(Axe);
        }

        foreach (var (theme, width) in new[] { ("dark", 1280), ("light", 360) })
        {
            await page.SetViewportSizeAsync(width, 740);
            await page.EvaluateAsync("theme => document.documentElement.dataset.theme = theme", theme);
            if (Environment.GetEnvironmentVariable("SCREENSHOTS") is { } folder)
            {
                await page.ScreenshotAsync(
                    new() { Path = Path.Combine(folder, $"{name}-{width}.png"), FullPage = true });
            }

            var violations = await page.EvaluateAsync<string[]>(FindViolations, part);
            Assert.True(violations.Length == 0, $"{name}, {theme}: {string.Join('\n', violations)}");
            Assert.True(
                await page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"),
                $"{name} scrolls sideways at {width} px.");
        }
    }
}
