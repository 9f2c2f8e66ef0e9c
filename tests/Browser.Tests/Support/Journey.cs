using System.Collections.Concurrent;

namespace Browser.Tests.Support;

/// <summary>
/// A server and the devices that visit it. Any error in a browser's console or the server's log fails the test.
/// </summary>
public abstract class Journey(Chromium chromium) : IAsyncDisposable
{
    private const string CannotSend = "Cannot send data if the connection is not in the 'Connected' State";

    private readonly List<IBrowserContext> devices = [];
    private readonly ConcurrentQueue<string> errors = [];
    private TestServer server;

    protected TestServer Server => server ??= new(null, Settings);

    private protected virtual (string, string)[] Settings => [];

    /// <summary>Blazor throws if the line is cut just as it acknowledges a render. Only that is then no failure.</summary>
    protected bool IsCuttingTheLine { get; set; }

    protected virtual Uri Address => Server.Address;

    public virtual async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        var logged = server?.Log.Where(line => line.StartsWith("Error", StringComparison.Ordinal)).ToList() ?? [];
        foreach (var device in devices)
        {
            await device.DisposeAsync();
        }

        await (server?.DisposeAsync() ?? default);
        Assert.True(errors.IsEmpty && logged.Count == 0, string.Join('\n', errors.Concat(logged)));
    }

    protected async Task<IPage> OpenAsync(string address, IBrowserContext device = null)
    {
        device ??= await NewDeviceAsync();
        var page = await device.NewPageAsync();
        await page.GotoAsync(address);
        return page;
    }

    protected async Task<IBrowserContext> NewDeviceAsync(string language = "en-US", string zone = null)
    {
        var device = await chromium.DeviceAsync(Address, language, zone);
        devices.Add(device);
        device.WebError += (_, error) =>
        {
            if (!(IsCuttingTheLine && error.Error.Contains(CannotSend, StringComparison.Ordinal)))
            {
                errors.Enqueue(error.Error);
            }
        };
        device.Console += (_, message) =>
        {
            if (message.Text.Contains("Content Security Policy", StringComparison.Ordinal))
            {
                errors.Enqueue(message.Text);
            }
        };
        device.Request += (_, request) =>
        {
            if (request.Url.StartsWith("http", StringComparison.Ordinal) && !Address.IsBaseOf(new Uri(request.Url)))
            {
                errors.Enqueue($"Loaded from another host: {request.Url}");
            }
        };
        return device;
    }

    /// <summary>
    /// A mediator sets up a session for Ada and Ben, who each take their seat on a phone of their own.
    /// </summary>
    protected async Task<(IPage Mediator, IPage Ada, IPage Ben)> SetUpAsync(
        string list, Func<IPage, Task> options = null)
    {
        var mediator = await OpenAsync("/new");
        await mediator.GetByLabel("A mediator").CheckAsync();
        await mediator.GetByLabel("First person's name").FillAsync("Ada");
        await mediator.GetByLabel("Second person's name").FillAsync("Ben");
        await mediator.GetByLabel("What is to be divided?").FillAsync(list);
        await (options?.Invoke(mediator) ?? Task.CompletedTask);
        await mediator.PressAsync("Create the session");
        return (mediator, await SitAsync(mediator, "Ada"), await SitAsync(mediator, "Ben"));
    }

    protected async Task<IPage> SitAsync(IPage inviter, string name, IBrowserContext device = null)
    {
        var page = await OpenAsync(
            await inviter.Locator($"input[aria-label^='Invitation for {name}']").InputValueAsync(), device);
        await page.PressAsync($"I am {name}");
        await page.Locator("[data-screen]").WaitForAsync();
        return page;
    }
}
