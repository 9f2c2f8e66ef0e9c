using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json;
using Microsoft.AspNetCore.Http.Connections;
using Microsoft.AspNetCore.SignalR.Client;
using Microsoft.Extensions.DependencyInjection;

namespace Benchmarks.Load;

/// <summary>A party on a real hub connection, who notes when each version reaches them.</summary>
internal sealed class LiveParty : IAsyncDisposable
{
    public const int Items = 20;

    private readonly HubConnection connection;
    private readonly SimulatedParty player;
    private readonly ConcurrentDictionary<int, long> arrivals = [];
    private Seen latest = new(0, null);

    private LiveParty(Uri server, string query, string token, SimulatedParty player)
    {
        this.player = player;
        connection = new HubConnectionBuilder()
            .WithUrl(new Uri(server, $"/hubs/negotiation{query}"), options =>
                (options.AccessTokenProvider, options.Transports, options.SkipNegotiation) = (
                    () => Task.FromResult(token), HttpTransportType.WebSockets, true))
            .AddJsonProtocol(options => options.PayloadSerializerOptions = EventJson.Options)
            .Build();
        connection.On<Seen>("Changed", view =>
        {
            arrivals[view.Version] = Stopwatch.GetTimestamp();
            See(view);
        });
    }

    public string Token { get; private init; }

    /// <summary>A move that is stored and pushed like any other, but chooses no question.</summary>
    public static Move Tap =>
        new()
        {
            Kind = MoveKind.SaveRating,
            PromptId = Guid.NewGuid().ToString("N"),
            Tiers = [[1, 2], [3], [], [4], []],
        };

    /// <summary>The truthful reply to the current prompt, if there is one.</summary>
    public Move Reply =>
        latest.Prompt is { } prompt ? player.Reply(prompt, Bundle.Of(Enumerable.Range(1, Items))) : null;

    public Move ShortAnswer => latest.Prompt?.Short is true ? Reply : null;

    public static async Task<JsonElement> PostAsync(HttpClient http, string path, object body, string token = null)
    {
        using var request =
            new HttpRequestMessage(HttpMethod.Post, $"/api/v1/{path}")
            {
                Content = JsonContent.Create(body, options: EventJson.Options),
            };
        request.Headers.Authorization = token is null ? null : new("Bearer", token);
        return await (await http.SendAsync(request)).EnsureSuccessStatusCode().Content.ReadFromJsonAsync<JsonElement>();
    }

    /// <summary>A new session whose parties have confirmed the list, and are asked to rate it.</summary>
    public static async Task<(string Mediator, ByParty<LiveParty> Parties)> SitAsync(
        HttpClient http, int seed, Questions? questions = null)
    {
        var tastes = Families.Household(new Random(seed), Items);
        var created =
            await PostAsync(http, "sessions", Table.Request(tastes, Procedure.Guided) with { Questions = questions });
        async Task<LiveParty> OneAsync(Party party)
        {
            var token = (await PostAsync(http, "seats", new { invitation = created.GetProperty("invitations")[(int)party].GetString() }))
                .GetProperty("token")
                .GetString();
            var live = new LiveParty(http.BaseAddress, "", token, new SimulatedParty(tastes, party, Hint.Stars, seed)) { Token = token };
            await live.connection.StartAsync();
            await live.LookAsync(http);
            await live.MoveAsync(live.Reply);
            return live;
        }

        var parties = new ByParty<LiveParty>(await OneAsync(Party.First), await OneAsync(Party.Second));
        await parties.First.LookAsync(http);
        return (created.GetProperty("mediatorToken").GetString(), parties);
    }

    /// <summary>A new session whose parties have both rated, and have their first question.</summary>
    public static async Task<ByParty<LiveParty>> AtQuestionsAsync(HttpClient http, int seed, Questions questions)
    {
        var (_, parties) = await SitAsync(http, seed, questions);
        while (parties.FirstOrDefault(party => party.Reply?.Kind == MoveKind.RateItems) is { } rater)
        {
            await rater.MoveAsync(rater.Reply);
            await Task.WhenAll(
                parties.Where(party => party != rater && party.Reply is null).Select(party => party.LookAsync(http)));
        }

        return parties;
    }

    public static async Task<ByParty<LiveParty>> JoinBareAsync(Uri server, int session)
    {
        var parties = ByParty.Each(_ => new LiveParty(server, $"?session={session}", null, null));
        await Task.WhenAll(parties.Select(party => party.connection.StartAsync()));
        return parties;
    }

    /// <summary>Returns the version that the move made.</summary>
    public async Task<int> MoveAsync(Move move) => See(await connection.InvokeAsync<Seen>("Move", move)).Version;

    /// <summary>
    /// Milliseconds from a moment to a version's arrival here. One that never came counts as endless.
    /// </summary>
    public double Delay(int version, long since) =>
        arrivals.TryGetValue(version, out var at)
            ? Stopwatch.GetElapsedTime(since, at).TotalMilliseconds
            : double.PositiveInfinity;

    public ValueTask DisposeAsync() => connection.DisposeAsync();

    private async Task LookAsync(HttpClient http)
    {
        using var request =
            new HttpRequestMessage(HttpMethod.Get, "/api/v1/session")
            {
                Headers = { Authorization = new("Bearer", Token) },
            };
        See(await (await http.SendAsync(request)).Content.ReadFromJsonAsync<Seen>(EventJson.Options));
    }

    private Seen See(Seen view)
    {
        lock (arrivals)
        {
            latest = view.Version > latest.Version ? view : latest;
        }

        return view;
    }

    private sealed record Seen(int Version, Prompt? Prompt);
}
