using System.Net.Http.Json;
using System.Text;
using System.Text.Json;
using System.Threading.Channels;
using Microsoft.AspNetCore.SignalR.Client;

namespace Web.Tests.Support;

internal sealed record Received(HttpStatusCode Status, byte[] Bytes, HttpResponseMessage Message)
{
    public string Text => Encoding.UTF8.GetString(Bytes);

    public JsonNode Json => JsonNode.Parse(Bytes);

    public string Detail => (string)Json["detail"];

    public JsonNode Expect(HttpStatusCode status)
    {
        if (Status != status)
        {
            throw new InvalidOperationException($"Expected {status}, got {Status}: {Text}");
        }

        return Bytes.Length == 0 ? null : Json;
    }
}

/// <summary>One bearer of one token, as an outside program would be. It keeps all that it was ever sent.</summary>
internal sealed record Client(Uri Server, string Token = null)
{
    private static readonly HttpClient Http = new();

    public StringBuilder Seen { get; } = new();

    public Task<Received> GetAsync(string path) => SendAsync(HttpMethod.Get, path, null);

    public Task<Received> PostAsync(string path, object body = null) => SendAsync(HttpMethod.Post, path, body switch
    {
        string json => new StringContent(json, Encoding.UTF8, "application/json"),
        byte[] bytes => new ByteArrayContent(bytes),
        HttpContent content => content,
        _ => JsonContent.Create(body, options: EventJson.Options),
    });

    public Task<Received> PutAsync(string path, object body) =>
        SendAsync(HttpMethod.Put, path, JsonContent.Create(body));

    public Task<Received> DeleteAsync(string path) => SendAsync(HttpMethod.Delete, path, null);

    public async Task<JsonNode> ViewAsync() => (await GetAsync("session")).Expect(HttpStatusCode.OK);

    public async Task<Prompt> PromptAsync() => (await ViewAsync())["prompt"].Deserialize<Prompt>(EventJson.Options);

    public Task<Received> TryAsync(Move move) =>
        PostAsync("session/moves", move with { PromptId = move.PromptId ?? Guid.NewGuid().ToString() });

    public async Task<JsonNode> MoveAsync(Move move) => (await TryAsync(move)).Expect(HttpStatusCode.OK);

    public async Task<HubClient> ConnectAsync()
    {
        var connection = new HubConnectionBuilder()
            .WithUrl(
                new Uri(Server, "/hubs/negotiation"),
                options => options.AccessTokenProvider = () => Task.FromResult(Token))
            .Build();
        var hub = new HubClient(connection, Channel.CreateUnbounded<JsonNode>());
        connection.On<JsonNode>("Changed", view => hub.Views.Writer.TryWrite(view));
        connection.Closed += _ => Task.FromResult(hub.Views.Writer.TryComplete());
        await connection.StartAsync();
        return hub;
    }

    private async Task<Received> SendAsync(HttpMethod method, string path, HttpContent content)
    {
        using var request =
            new HttpRequestMessage(method, new Uri(new Uri(Server, "/api/v1/"), path)) { Content = content };
        request.Headers.Authorization = Token is null ? null : new("Bearer", Token);
        request.Headers.ExpectContinue = content?.Headers.ContentLength > 100_000;
        var response = await Http.SendAsync(request);
        var received = new Received(response.StatusCode, await response.Content.ReadAsByteArrayAsync(), response);
        lock (Seen)
        {
            Seen.AppendLine(received.Text);
        }

        return received;
    }
}

internal sealed record HubClient(HubConnection Connection, Channel<JsonNode> Views) : IAsyncDisposable
{
    public static readonly TimeSpan Deadline = TimeSpan.FromSeconds(60);

    public Task<JsonNode> NextAsync() => Views.Reader.ReadAsync().AsTask().WaitAsync(Deadline);

    /// <summary>Every view pushed, up to and including that of a version.</summary>
    public async Task<List<JsonNode>> UpToAsync(int version)
    {
        List<JsonNode> views = [await NextAsync()];
        while ((int)views[^1]["version"] < version)
        {
            views.Add(await NextAsync());
        }

        return views;
    }

    public ValueTask DisposeAsync() => Connection.DisposeAsync();
}
