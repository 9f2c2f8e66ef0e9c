using System.Text.Json;
using System.Text.Json.Nodes;

namespace Browser.Tests.Support;

/// <summary>WebKitGTK's own small browser, on a virtual screen.</summary>
internal sealed class WebKit : OtherBrowser
{
    private readonly TempFolder home = new();
    private readonly HttpClient http = new() { Timeout = Deadline };
    private Child screen;
    private Child driver;
    private string session;

    public static async Task<OtherBrowser> StartAsync()
    {
        var (program, xvfb, port, webKit) = (Needs.Program("WebKitWebDriver"), Needs.Program("Xvfb"), Child.FreePort(), new WebKit());

        // It prints the number of a free display once that is ready.
        webKit.screen = new Child("sh", ["-c", $"exec {xvfb} -displayfd 1 -screen 0 1280x1024x24 -nolisten tcp 2>/dev/null"], "");
        webKit.driver = new Child(
            program,
            [$"--port={port}", "--host=127.0.0.1"],
            null,
            ("DISPLAY", $":{await webKit.screen.ReadyAsync()}"),
            ("HOME", webKit.home.Path),
            ("LANG", "C.UTF-8"));
        await Child.ListeningAsync(port);
        webKit.http.BaseAddress = new($"http://127.0.0.1:{port}/");
        var capabilities = new { alwaysMatch = new { timeouts = new { script = Deadline.TotalMilliseconds } } };
        webKit.session = (string)(await webKit.PostAsync("session", new { capabilities }))["sessionId"];
        return webKit;
    }

    public override Task GoAsync(Uri address) => PostAsync($"session/{session}/url", new { url = address });

    public override ValueTask DisposeAsync()
    {
        http.Dispose();
        driver.Dispose();
        screen.Dispose();
        home.Dispose();
        return default;
    }

    protected override async Task<string> EvaluateAsync(string promise) =>
        (string)await PostAsync($"session/{session}/execute/async", new { script = $"{promise}.then(arguments[0])", args = Array.Empty<int>() });

    protected override Task ActAsync(object source) => PostAsync($"session/{session}/actions", new { actions = new[] { source } });

    private async Task<JsonNode> PostAsync(string path, object body)
    {
        using var reply = await http.PostAsync(path, new StringContent(JsonSerializer.Serialize(body)));
        var text = await reply.Content.ReadAsStringAsync();
        return reply.IsSuccessStatusCode ? JsonNode.Parse(text)["value"] : throw new InvalidOperationException(text);
    }
}
