using System.Text.Json;

namespace Browser.Tests.Support;

/// <summary>
/// A browser that Playwright cannot drive as Debian ships it. Firefox speaks WebDriver BiDi and WebKitGTK the classic
/// protocol, and both take the same actions, so taps and keys are real ones.
/// </summary>
internal abstract class OtherBrowser : IAsyncDisposable
{
    protected static readonly TimeSpan Deadline = TimeSpan.FromMinutes(2);

    // Waits for such an element with this text or name, which a tap would reach. It must hold still for some frames,
    // since Firefox scrolls back to a field a moment after a key.
    private const string Find = """
        (async () => {
            const isNamed = each => `${each.ariaLabel} ${each.labels?.[0]?.innerText} ${each.innerText}`.includes(text);
            const frame = () => new Promise(requestAnimationFrame);
            const pointOf = element => {
                const { x, y, width, height } = element.getBoundingClientRect();
                return [x + width * across, y + height / 2].map(Math.round);
            };
            for (; ; await frame()) {
                for (const element of [...document.querySelectorAll(selector)].filter(isNamed)) {
                    element.scrollIntoView({ block: 'center' });
                    const point = pointOf(element);
                    await frame().then(frame).then(frame);
                    if (element.contains(document.elementFromPoint(...point))) {
                        return { element, point };
                    }
                }
            }
        })()
        """;

    // How far across an element the next tap goes. Two quick taps on one spot would be a double click, which the page ignores.
    private double across = 0.3;

    public abstract Task GoAsync(Uri address);

    public abstract ValueTask DisposeAsync();

    public Task ShowsAsync(string text) => WithAsync("h1", text, "''");

    public async Task PressAsync(string name, string selector = "button")
    {
        var at = JsonSerializer.Deserialize<int[]>(await WithAsync(selector, name, "JSON.stringify(point)"));
        across = 1 - across;
        object[] tap =
        [
            new { type = "pointerMove", x = at[0], y = at[1] },
            new { type = "pointerDown", button = 0 },
            new { type = "pointerUp", button = 0 },
        ];
        await ActAsync(new { type = "pointer", id = "mouse", actions = tap });
    }

    /// <summary>Key by key, over what the field held.</summary>
    public async Task TypeAsync(string label, string keys)
    {
        await WithAsync("input", label, "(element.focus(), element.select(), '')");
        var strokes = keys.SelectMany(key => new[] { new { type = "keyDown", value = $"{key}" }, new { type = "keyUp", value = $"{key}" } });
        await ActAsync(new { type = "key", id = "keyboard", actions = strokes });
    }

    /// <param name="promise">An expression for a promise of a string.</param>
    protected abstract Task<string> EvaluateAsync(string promise);

    protected abstract Task ActAsync(object source);

    private async Task<string> WithAsync(string selector, string text, string then)
    {
        var script = $"(([selector, text, across]) => {Find})({JsonSerializer.Serialize<object[]>([selector, text, across])})";
        try
        {
            return await EvaluateAsync($"{script}.then(({{ element, point }}) => {then})").WaitAsync(Deadline / 2);
        }
        catch (TimeoutException late)
        {
            throw new TimeoutException($"No {selector} has “{text}”.", late);
        }
    }
}
