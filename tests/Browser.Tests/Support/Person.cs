namespace Browser.Tests.Support;

/// <summary>
/// Someone who reads their screen and answers truthfully. Items are worth what the function says of their ids.
/// </summary>
internal sealed class Person(IPage page, Func<int, int> worth)
{
    public Person(IPage page, params int[] values)
        : this(page, id => values[id - 1])
    {
    }

    public IPage Page => page;

    /// <summary>Gives stars, in five equal tiers, where others skip the rating.</summary>
    public bool Rates { get; init; }

    /// <summary>How a button gets pressed.</summary>
    public Func<string, Task> Press { get; init; } = page.PressAsync;

    /// <summary>Takes turns until one of them is on one of the given screens.</summary>
    public static async Task<Person> PlayAsync(Person first, Person second, params IReadOnlyList<string> until)
    {
        for (var (mover, other, idle) = (first, second, 0); idle < 2; (mover, other, idle) = (other, mover, idle + 1))
        {
            await mover.Page.ReachAsync(await other.Page.VersionAsync());
            while (!until.Contains(await mover.ScreenAsync()) && await mover.TryMoveAsync())
            {
                idle = -1;
            }

            if (until.Contains(await mover.ScreenAsync()))
            {
                await other.Page.ReachAsync(await mover.Page.VersionAsync());
                return mover;
            }
        }

        throw new InvalidOperationException($"Stuck on {await first.ScreenAsync()} and {await second.ScreenAsync()}.");
    }

    public Task<string> ScreenAsync() => page.Locator("[data-screen]").GetAttributeAsync("data-screen");

    public async Task<bool> TryMoveAsync()
    {
        if (await ScreenAsync() is "PickBundle" or "PickItem")
        {
            var offered =
                await page.Locator("[data-items]")
                    .EvaluateAllAsync<int[][]>("all => all.map(one => JSON.parse(one.dataset.items))");
            var best = offered.Index().MaxBy(bundle => bundle.Item.Sum(worth)).Index;
            await MoveAsync(() => page.Locator("[data-items] button").Nth(best).ClickAsync());
            return true;
        }

        if (await ScreenAsync() is "MarkWanted")
        {
            await MoveAsync(() => Press("Tick all"));
            await Press("Finish");
            await MoveAsync(() => Press("Yes: finish"));
            return true;
        }

        if (Rates && await ScreenAsync() is "RateItems")
        {
            await RateAsync();
            return true;
        }

        var button = await ScreenAsync() switch
        {
            "ConfirmList" => "Yes, this list is right",
            "RateItems" => "Skip",
            "Compare" => await ChooseAsync("Side A", "Side B", "Equally good"),
            "Recheck" => await ChooseAsync("Yes, I take side A", "No, I want side B", "They are equally good"),
            "Respond" => await RespondAsync(),
            _ => null,
        };
        if (button is not null)
        {
            await AnswerAsync(button);
        }

        return button is not null;
    }

    private async Task<string> ChooseAsync(string first, string second, string equal)
    {
        var sides = await page.Locator(".side").EvaluateAllAsync<int[][]>(
            "all => all.map(side => [...side.querySelectorAll('[data-item]')].map(item => +item.dataset.item))");
        return (sides[0].Sum(worth) - sides[1].Sum(worth)) switch { > 0 => first, < 0 => second, _ => equal };
    }

    private async Task<string> RespondAsync()
    {
        if (await WorthAsync("(you)") * 2 >= await WorthAsync(""))
        {
            return "Accept my side";
        }

        await Press("Not enough");
        await page.GetByText("You can undercut").WaitForAsync();
        return await page.Button("Pass").CountAsync() > 0 ? "Pass" : "Undercut";
    }

    private async Task RateAsync()
    {
        var items =
            await page.Locator("[data-rate]").EvaluateAllAsync<int[]>("all => all.map(one => +one.dataset.rate)");
        foreach (var (place, id) in items.OrderBy(worth).Index())
        {
            await MoveAsync(
                () => page.Locator($"[data-rate='{id}']")
                    .GetByLabel($"{1 + (5 * place / items.Length)} star")
                    .CheckAsync());
        }

        await MoveAsync(() => Press("Continue"));
    }

    // A computer party moves meanwhile, so a later version alone does not show that this answer has arrived.
    private async Task AnswerAsync(string button)
    {
        var (screen, name) = (await page.Locator("[data-screen]").ElementHandleAsync(), await ScreenAsync());
        await MoveAsync(() => Press(button));
        await page.WaitForFunctionAsync(
            "([screen, name]) => !screen.isConnected || screen.dataset.screen !== name", new object[] { screen, name });
    }

    private async Task MoveAsync(Func<Task> act)
    {
        var version = await page.VersionAsync();
        await act();
        await page.ReachAsync(version + 1);
    }

    private async Task<int> WorthAsync(string side) =>
        (await page.Locator($".side:has(h2:has-text('{side}')) [data-item]")
            .EvaluateAllAsync<int[]>("items => items.map(item => +item.dataset.item)")).Sum(worth);
}
