using Microsoft.Playwright;
using NegotiationApp.Wording;

namespace Browser.Tests.Support;

/// <summary>
/// Two people take a house and 30 things from the invitations to the second signature, on phones. They are never online
/// together: each does all that they can, and then the other has their turn.
/// </summary>
/// <param name="look">Called for each screen that comes before the first of them, with its name.</param>
internal sealed class Walk(Func<Task<IBrowserContext>> newPhone, Words words, Func<IPage, string, Task> look)
{
    private const int Things = 30;

    private static readonly string[] Names = ["Ada", "Ben"];

    private readonly IPage[] pages = new IPage[2];
    private readonly string[] lookedAt = new string[2];

    public static string List => $"{Households.List(Things)}\nHouse,,420000\nMortgage on the house,,-230000";

    /// <summary>How often one had to wait for the other.</summary>
    public int Waits { get; private set; }

    /// <summary>How often the first of them tapped, without typing.</summary>
    public int Taps { get; private set; }

    /// <summary>The second party's screens are looked at too.</summary>
    public bool LooksAtBoth { get; init; }

    public async Task RunAsync()
    {
        var invitations = await SetUpAsync();
        for (var party = 0; ; party = 1 - party, Waits++)
        {
            pages[party] ??= await SitAsync(party, invitations[party]);
            if (pages[1 - party] is { } other)
            {
                await ReachAsync(pages[party], await VersionAsync(other));
            }

            while (await MoveAsync(party))
            {
                // They go on for as long as there is something to do.
            }

            if (await ScreenAsync(pages[party]) == "Signed")
            {
                await ReachAsync(pages[1 - party], await VersionAsync(pages[party]));
                await MoveAsync(1 - party);
                return;
            }

            if (Waits > 20)
            {
                throw new InvalidOperationException($"Stuck on {await ScreenAsync(pages[party])}.");
            }
        }
    }

    private static Task<string> ScreenAsync(IPage page) =>
        page.Locator("[data-screen]").GetAttributeAsync("data-screen");

    private static Task<int> VersionAsync(IPage page) =>
        page.EvaluateAsync<int>("+document.querySelector('[data-version]').dataset.version");

    private static Task<IJSHandle> ReachAsync(IPage page, int version) =>
        page.WaitForFunctionAsync(
            "version => +document.querySelector('[data-version]')?.dataset.version >= version", version);

    private static async Task StepAsync(IPage page, Func<Task> act)
    {
        var version = await VersionAsync(page);
        await act();
        await ReachAsync(page, version + 1);
    }

    private string WithoutData(string english) =>
        words.Translate(english).Split('{').Select(part => part.Split('}')[^1].Trim()).MaxBy(part => part.Length);

    private ILocator Button(IPage page, string english) =>
        page.GetByRole(AriaRole.Button, new() { Name = WithoutData(english) }).First;

    private ILocator Field(IPage page, string english) => page.GetByLabel(WithoutData(english));

    private async Task<string[]> SetUpAsync()
    {
        var page = await (await newPhone()).NewPageAsync();
        await page.GotoAsync("/new");
        await Field(page, "A mediator").CheckAsync();
        await Field(page, "First person's name").FillAsync(Names[0]);
        await Field(page, "Second person's name").FillAsync(Names[1]);
        await page.Locator("textarea").FillAsync(List);
        await Button(page, "Create the session").ClickAsync();
        var links = page.Locator("input[readonly]");
        await links.Nth(1).WaitForAsync();
        return await links.EvaluateAllAsync<string[]>(
            "all => all.map(link => link.value).filter(link => link.includes('join#'))");
    }

    private async Task<IPage> SitAsync(int party, string invitation)
    {
        var page = await (await newPhone()).NewPageAsync();
        if (party == 0)
        {
            await page.ExposeFunctionAsync("tapped", () => Taps++);
            await page.AddInitScriptAsync("addEventListener('pointerdown', () => tapped())");
        }

        await page.GotoAsync(invitation);
        await Button(page, "I am {0}: join").WaitForAsync();
        await LookAsync(party, page, "Invitation", "");
        await Button(page, "I am {0}: join").ClickAsync();
        await page.Locator("[data-screen]").WaitForAsync();
        return page;
    }

    private async Task LookAsync(int party, IPage page, string screen, string moment)
    {
        if ((party == 0 || LooksAtBoth) && lookedAt[party] != screen + moment)
        {
            lookedAt[party] = screen + moment;
            await look(page, screen);
        }
    }

    private async Task<bool> MoveAsync(int party)
    {
        var page = pages[party];
        var screen = await ScreenAsync(page);
        Task PressAsync(string button) => StepAsync(page, () => Button(page, button).ClickAsync());
        await LookAsync(party, page, screen, $"{await VersionAsync(page)} {await TrailAsync(page)}");
        var move = screen switch
        {
            "ConfirmList" => PressAsync("Yes, this is right"),
            "Options" => PressAsync("We both want it"),
            "WayOut" => PressAsync("Choose this"),
            "BidItems" => BidAsync(party, page),
            "BidsResult" => GoOnAsync(page),
            "RateItems" => RateAsync(party, page),
            "Compare" when await page.Locator(".choice").CountAsync() > 0 => StepAsync(
                page, async () => await page.Locator(".choice").Nth(await PrefersAsync(party, page) ? 0 : 1).ClickAsync()),
            "Compare" => PressAsync(await PrefersAsync(party, page) ? "The first side" : "The second side"),
            "Recheck" => PressAsync(await PrefersAsync(party, page) ? "Yes, I take the first side" : "No, I want the second side"),
            "Respond" => PressAsync("Accept my side"),
            "Settled" when await page.Locator(".docked .mud-button-text").CountAsync() > 0 && await TrailAsync(page) is "" =>
                TurnAsync(page),
            "Settled" when await Button(page, "Agree to this").CountAsync() > 0 => AgreeAsync(page),
            "Settled" when await Button(page, "Suggest these terms to {0}").CountAsync() > 0 => SuggestTermsAsync(page),
            "Settled" when await Button(page, "Sign this split").CountAsync() > 0 => SignAsync(party, page),
            _ => null,
        };
        await (move ?? Task.CompletedTask);
        return move is not null;
    }

    private static Task<string> TrailAsync(IPage page) => page.Locator("[data-trail]").GetAttributeAsync("data-trail");

    // The main button leads to another place on the same screen.
    private static async Task TurnAsync(IPage page)
    {
        var trail = await TrailAsync(page);
        await page.Locator(".docked .mud-button-filled").ClickAsync();
        await page.WaitForFunctionAsync("trail => document.querySelector('[data-trail]').dataset.trail !== trail", trail);
    }

    private async Task AgreeAsync(IPage page)
    {
        await Button(page, "Agree to this").ClickAsync();
        await Button(page, "Sign this split").WaitForAsync();
    }

    private async Task GoOnAsync(IPage page)
    {
        await Button(page, "Go on to the rest").ClickAsync();
        await page.Locator("[data-screen]:not([data-screen=BidsResult])").WaitForAsync();
    }

    private async Task BidAsync(int party, IPage page)
    {
        await page.GetByRole(AriaRole.Radio).Nth(party).CheckAsync();
        await (party == 0 ? Field(page, "Up to how much? ({0})").FillAsync("440000") : Task.CompletedTask);
        await Button(page, "Check my bid").ClickAsync();
        await Button(page, "Seal my bid").WaitForAsync();
        await LookAsync(party, page, "BidCheck", "");
        await StepAsync(page, () => Button(page, "Seal my bid").ClickAsync());
    }

    // One room. Stars follow a thing's place among all the things or, when favourites are told apart, among those.
    private async Task RateAsync(int party, IPage page)
    {
        var room = await page.Locator("[data-rate]").EvaluateAllAsync<int[]>("all => all.map(one => +one.dataset.rate)");
        var hasRooms = await page.Locator(".room-name").CountAsync() > 0;
        var (all, taste) = (hasRooms ? [.. Enumerable.Range(1, Things)] : room, Households.Taste(party));
        foreach (var id in room)
        {
            var star = 5 * all.Count(other => taste(other) < taste(id)) / all.Length;
            await StepAsync(page, () => page.Locator($"[data-rate='{id}'] input").Nth(star).CheckAsync());
        }

        var next = page.GetByRole(AriaRole.Button, new() { Name = words.Say("Next"), Exact = true });
        await (await next.CountAsync() > 0
            ? TurnAsync(page)
            : StepAsync(page, () => page.Locator(".docked .mud-button-filled").ClickAsync()));
    }

    private static async Task<bool> PrefersAsync(int party, IPage page)
    {
        var sides = await page.Locator(".side").EvaluateAllAsync<int[][]>(
            "all => all.map(side => [...side.querySelectorAll('[data-item]')].map(item => +item.dataset.item))");
        return sides[0].Sum(Households.Taste(party)) >= sides[1].Sum(Households.Taste(party));
    }

    private async Task SuggestTermsAsync(IPage page)
    {
        await page.Locator("[data-name=First]").FillAsync("Ada Marsh");
        await page.Locator("[data-name=Second]").FillAsync("Ben Marsh");
        await StepAsync(page, () => Button(page, "Suggest these terms to {0}").ClickAsync());
    }

    private async Task SignAsync(int party, IPage page)
    {
        await Field(page, "I have listed all that I own and owe.").CheckAsync();
        await Field(page, "Type your full name to sign").FillAsync($"{Names[party]} Marsh");
        await StepAsync(page, () => Button(page, "Sign this split").ClickAsync());
    }
}
