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

    /// <summary>How many things there are, if this person gives them stars. Others skip the rating.</summary>
    public int Rates { get; init; }

    /// <summary>How a button gets pressed.</summary>
    public Func<string, Task> Press { get; init; } = page.PressAsync;

    /// <summary>How one of a short question's two cards gets chosen.</summary>
    public Func<int, Task> Choose { get; init; } = card => page.Locator(".choice").Nth(card).ClickAsync();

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
            var isOneThing = await ScreenAsync() is "PickItem";
            await MoveAsync(async () =>
            {
                await page.Locator("[data-items] :is(button, input)").Nth(best).ClickAsync();
                await (isOneThing ? Press("Name this:") : Task.CompletedTask);
            });
            return true;
        }

        if (await ScreenAsync() is "MarkWanted")
        {
            await MoveAsync(() => Press("Tick all"));
            await Press("Finish");
            await MoveAsync(() => Press("Yes: finish"));
            return true;
        }

        if (Rates > 0 && await ScreenAsync() is "RateItems")
        {
            await RateAsync();
            return true;
        }

        if (await ScreenAsync() is "Compare" && await page.Locator(".choice").CountAsync() > 0)
        {
            var card = await ChooseAsync("0", "1", null);
            await AnswerAsync(() => card is null ? Press("About the same") : Choose(card is "0" ? 0 : 1));
            return true;
        }

        if (await ScreenAsync() is "ConfirmList" && await page.Button("See what has changed").CountAsync() > 0)
        {
            await (await page.Button("Show more").CountAsync() > 0 ? Press("Show more") : Task.CompletedTask);
            await MoveAsync(() => Press("I have seen this"));
        }

        var button = await ScreenAsync() switch
        {
            "ConfirmList" => "Yes, this is right",
            "RateItems" => "Skip",
            "Compare" => await ChooseAsync("The first side", "The second side", "About the same"),
            "Recheck" => await ChooseAsync("Yes, I take the first side", "No, I want the second side", "About the same"),
            "Respond" => await RespondAsync(),
            _ => null,
        };
        if (button is not null)
        {
            await AnswerAsync(() => Press(button));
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
        if (await WorthAsync("You would") * 2 >= await WorthAsync(""))
        {
            return "Accept my side";
        }

        await Press("I prefer");
        await page.GetByText("What would you do instead?").WaitForAsync();
        return await page.Button("Pass").CountAsync() > 0 ? "Pass" : "Undercut";
    }

    // Stars follow a thing's place among all the things, though only a room of them is in sight.
    private async Task RateAsync()
    {
        var heading = page.Locator("[data-screen] h1");
        var isAgain = (await heading.InnerTextAsync()).Contains("favourites", StringComparison.Ordinal);
        while (true)
        {
            var room = await page.Locator("[data-rate]").EvaluateAllAsync<int[]>("all => all.map(one => +one.dataset.rate)");
            var all = isAgain ? room : [.. Enumerable.Range(1, Rates)];
            foreach (var id in room)
            {
                var stars = 1 + (5 * all.Count(other => worth(other) < worth(id)) / all.Length);
                await MoveAsync(() => page.Locator($"[data-rate='{id}']").GetByLabel($"{stars} star").CheckAsync());
            }

            if (await page.Button("Continue").CountAsync() > 0)
            {
                await MoveAsync(() => Press("Continue"));
                return;
            }

            await Press("Next");
            await Expect(page.Locator($"[data-rate='{room[0]}']")).ToHaveCountAsync(0);
        }
    }

    // A computer party moves meanwhile, so a later version alone does not show that this answer has arrived.
    private async Task AnswerAsync(Func<Task> answer)
    {
        var (screen, name) = (await page.Locator("[data-screen]").ElementHandleAsync(), await ScreenAsync());
        await MoveAsync(answer);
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
