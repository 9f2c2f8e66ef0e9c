using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.SignalR.Client;
using Microsoft.Extensions.Logging;
using OpenTelemetry.Metrics;

namespace Web.Tests.Hosting;

public class LeakTests(TestServer plain) : IClassFixture<TestServer>
{
    [Fact]
    public async Task No_token_name_or_bid_reaches_a_log_or_a_metric_even_at_trace_level_and_no_token_the_database()
    {
        var exported = new StringBuilder();
        var builder = WebApplication.CreateSlimBuilder();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        await using var collector = builder.Build();
        collector.MapPost("/v1/metrics", async (HttpRequest request) =>
            { exported.Append(await new StreamReader(request.Body, Encoding.Latin1).ReadToEndAsync()); });
        await collector.StartAsync();
        await using var server = new TestServer(
            null,
            ("Logging:LogLevel:Default", "Trace"),
            ("Logging:LogLevel:Microsoft.AspNetCore", "Trace"),
            ("OTEL_EXPORTER_OTLP_ENDPOINT", collector.Urls.Single()),
            ("OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf"));

        var tastes = new Case(Taste.Adding(98_765_432, 5, 3), Taste.Adding(87_654_321, 2, 6));
        var session = await Session.StartAsync(server.Address, tastes, change: request =>
            request with { Parties = ["Zenobia", "Quillon"], Items = [new("Yurt"), new("b"), new("c")] });
        await using var hub = await session[First].ConnectAsync();
        var desk = new Client(server.Address, (string)(await session.Mediator.PostAsync("desks")).Json["token"]);
        await desk.PostAsync("desk/cases", new { mediatorToken = session.Mediator.Token });
        await new Client(server.Address).PostAsync($"/hubs/negotiation/negotiate?access_token={session[Second].Token}");
        await session[First]
            .PostAsync("session/moves", """{"kind":"bid","promptId":"x","bundleAmount":"Zenobia 98765432"}""");
        await Assert.ThrowsAnyAsync<Exception>(() =>
            hub.Connection.InvokeAsync(
                "Move", new
                {
                    kind = "editItem",
                    promptId = "x",
                    item = 1,
                    draft = new { name = "Yurt", value = -1 },
                }));
        var id = (string)(await session.PlayAsync(view => (string)view["phase"] == "settled"))["id"];
        Assert.True(server.Services.GetRequiredService<MeterProvider>().ForceFlush());

        string[] tokens = [session.Mediator.Token, session[First].Token, session[Second].Token, desk.Token];
        var (log, stored) = (string.Join('\n', server.Log), await StoredStories.RawTextAsync(server.Directory));
        Assert.Contains("Debug", log);
        Assert.Contains("undercut.move.duration", exported.ToString());
        Assert.Contains("Zenobia", stored);
        Assert.All([.. tokens, id, "Zenobia", "Quillon", "Yurt", "98765432", "verdict"], secret =>
            Assert.DoesNotContain(secret, log + exported));
        Assert.All(tokens, token => Assert.DoesNotContain(token, stored));
    }

    [Fact]
    public async Task The_navigation_log_which_quotes_secret_addresses_is_off_even_for_errors()
    {
        // The category comes from the framework's own type, so a rename there fails here.
        await using var scope = plain.Services.CreateAsyncScope();
        var navigation = scope.ServiceProvider.GetRequiredService<NavigationManager>().GetType();
        var logs = plain.Services.GetRequiredService<ILoggerFactory>();

        Assert.False(logs.CreateLogger(navigation).IsEnabled(LogLevel.Error));
        Assert.True(logs.CreateLogger<NavigationManager>().IsEnabled(LogLevel.Error));
    }

    [Theory]
    [InlineData("/")]
    [InlineData("/s")]
    [InlineData("/api/v1/session")]
    [InlineData("/api/v1/session/agreement.pdf")]
    public async Task Pages_and_answers_are_not_cached_framed_indexed_or_referred_from(string path)
    {
        var headers = (await (await Session.StartAsync(plain.Address))[First].GetAsync(path)).Message.Headers;
        string Header(string name) => Assert.Single(headers.GetValues(name));

        Assert.True(headers.CacheControl.NoStore);
        Assert.Equal(
            ("no-referrer", "DENY", "noindex, nofollow"), (Header("Referrer-Policy"), Header("X-Frame-Options"), Header("X-Robots-Tag")));
        Assert.All(["default-src 'none';", "script-src 'self';", "frame-ancestors 'none'"], part =>
            Assert.Contains(part, Header("Content-Security-Policy")));
    }
}
