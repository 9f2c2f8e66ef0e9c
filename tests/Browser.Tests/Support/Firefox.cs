using System.Net.WebSockets;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Browser.Tests.Support;

internal sealed class Firefox : OtherBrowser
{
    private const string Listening = "WebDriver BiDi listening on ";

    private readonly TempFolder profile = new();
    private readonly ClientWebSocket socket = new();
    private Child process;
    private string context;
    private int lastId;

    public static async Task<OtherBrowser> StartAsync()
    {
        var (program, firefox) = (Needs.Program("firefox-esr"), new Firefox());
        firefox.process = new Child(
            program,
            ["--headless", "--no-remote", "--profile", firefox.profile.Path, "--remote-debugging-port", "0"],
            Listening,
            ("HOME", firefox.profile.Path));
        await firefox.socket.ConnectAsync(new Uri($"{(await firefox.process.ReadyAsync()).Split(Listening)[1]}/session"), default);
        await firefox.SendAsync("session.new", new { capabilities = new { } });
        firefox.context = (string)(await firefox.SendAsync("browsingContext.create", new { type = "tab" }))["context"];
        return firefox;
    }

    public override Task GoAsync(Uri address) => SendAsync("browsingContext.navigate", new { context, url = address, wait = "complete" });

    public override ValueTask DisposeAsync()
    {
        socket.Dispose();
        process.Dispose();
        profile.Dispose();
        return default;
    }

    protected override async Task<string> EvaluateAsync(string promise)
    {
        var result = await SendAsync("script.evaluate", new { expression = promise, target = new { context }, awaitPromise = true });
        return (string)result["result"]?["value"] ?? throw new InvalidOperationException(result.ToJsonString());
    }

    protected override Task ActAsync(object source) => SendAsync("input.performActions", new { context, actions = new[] { source } });

    // Nothing is subscribed to, so the next message is the reply.
    private async Task<JsonNode> SendAsync(string method, object parameters)
    {
        using var limit = new CancellationTokenSource(Deadline);
        var command = JsonSerializer.SerializeToUtf8Bytes(new { id = ++lastId, method, @params = parameters });
        await socket.SendAsync(command, WebSocketMessageType.Text, endOfMessage: true, limit.Token);
        await using var message = WebSocketStream.CreateReadableMessageStream(socket);
        var reply = await JsonNode.ParseAsync(message, cancellationToken: limit.Token);
        return reply["result"] ?? throw new InvalidOperationException(reply.ToJsonString());
    }
}
