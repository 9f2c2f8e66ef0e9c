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

    public static async Task OpenFromMenuAsync(this IPage page, string title)
    {
        await page.PressAsync("Menu");
        await page.GetByRole(AriaRole.Menuitem, new() { Name = title }).ClickAsync();
        await Expect(page.GetByRole(AriaRole.Dialog)).ToContainTextAsync(title);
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

    /// <summary>Chooses from an open menu by the arrow keys alone.</summary>
    public static async Task ArrowToAndPressAsync(this IPage page, string name)
    {
        var items = page.GetByRole(AriaRole.Menuitem);
        await Expect(items.First).ToBeFocusedAsync();
        var names = await items.AllInnerTextsAsync();
        for (var at = 1; names[at - 1].Trim() != name; at++)
        {
            await page.Keyboard.PressAsync("ArrowDown");
            await Expect(items.Nth(at)).ToBeFocusedAsync();
        }

        await page.Keyboard.PressAsync("Enter");
    }

    public static Task AgreeWhoKeepsAsync(this IPage page, string thing, string party) =>
        page.GetByLabel("The large things").GetByRole(AriaRole.Combobox, new() { Name = thing, Exact = true })
            .SelectOptionAsync(new SelectOptionValue { Label = $"{party} keeps it" });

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
    public static async Task SuggestTermsAsync(this IPage page, string first, string second)
    {
        await page.GetByLabel("'s full name").First.FillAsync(first);
        await page.GetByLabel("'s full name").Last.FillAsync(second);
        await page.PressAsync("Suggest these terms");
    }

    /// <summary>Ada suggests the terms, Ben agrees, and both sign.</summary>
    public static async Task AgreeAndSignAsync(IPage ada, IPage ben)
    {
        await ada.SuggestTermsAsync("Ada Marsh", "Ben Marsh");
        await ben.PressAsync("Agree to the terms");
        await ada.SignAsync("Ada Marsh");
        await ben.SignAsync("Ben Marsh");
    }

    public static async Task SignAsync(this IPage page, string name)
    {
        await page.GetByLabel("Type your full name to sign").FillAsync(name);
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
        await page.Locator("main h1:not(.visually-hidden)").First.WaitForAsync();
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
