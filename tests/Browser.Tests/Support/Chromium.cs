namespace Browser.Tests.Support;

/// <summary>The machine's own Chromium, started once for all tests.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> started = new(async () =>
    {
        SetDefaultExpectTimeout(30_000);
        var driver = await Playwright.CreateAsync();
        return (
            driver,
            await driver.Chromium.LaunchAsync(
                new() { ExecutablePath = Path, Args = ["--disable-background-networking", "--disable-quic"] }));
    });

    // The whole browser builds a window with its toolbars for each device, which nearly doubles the time of a test.
    private static string Path =>
        Environment.GetEnvironmentVariable("CHROMIUM") ?? Needs.Find("chromium-headless-shell") ?? Needs.Program("chromium");

    /// <summary>A browser that shares nothing with the others: a separate phone.</summary>
    public async Task<IBrowserContext> DeviceAsync(Uri server, string language = "en-US", string zone = null)
    {
        _ = Path;
        return await (await started.Value).Browser.NewContextAsync(
            new()
            {
                BaseURL = server.ToString(),
                Locale = language,
                TimezoneId = zone,
                IgnoreHTTPSErrors = true,
                ViewportSize = new()
                {
                    Width = 360,
                    Height = 740,
                }
            });
    }

    public async ValueTask DisposeAsync()
    {
        if (started.IsValueCreated)
        {
            var (driver, browser) = await started.Value;
            await browser.DisposeAsync();
            driver.Dispose();
        }
    }
}
