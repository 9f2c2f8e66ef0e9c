using Microsoft.Extensions.Diagnostics.HealthChecks;
using StackExchange.Redis;

namespace NegotiationApp.Server.Nodes;

/// <summary>
/// Tells other nodes "session X is at version N", and nothing else. Notices may be lost: <see cref="NodeSync"/> makes
/// up for that. SignalR's own backplane is not used, since it would take over Blazor's hub and let a Redis outage stop
/// every page.
/// </summary>
internal sealed partial class RedisNotices(
    IOptions<ConnectionOptions> connections,
    Journal journal,
    Notifier notifier,
    ILogger<RedisNotices> logger) : IHostedService, IHealthCheck
{
    private static readonly RedisChannel Channel = RedisChannel.Literal("undercut:changes");

    private ConnectionMultiplexer? redis;

    public bool IsConnected => redis?.IsConnected is true;

    public async Task StartAsync(CancellationToken cancellationToken)
    {
        if (connections.Value.Redis is not { } address)
        {
            return;
        }

        var options = RedisAddress.Parse(address)!;
        (options.AbortOnConnectFail, options.BacklogPolicy, options.ReconnectRetryPolicy) =
            (false, BacklogPolicy.FailFast, new LinearRetry(2000));
        redis = await ConnectionMultiplexer.ConnectAsync(options);
        redis.ConnectionFailed += (_, _) => LogLost();
        redis.GetSubscriber()
            .Subscribe(Channel, (channel, notice) => _ = HearAsync(notice!), CommandFlags.FireAndForget);
        journal.Committed += (session, version) =>
        {
            if (IsConnected)
            {
                redis.GetSubscriber().Publish(Channel, $"{session} {version}", CommandFlags.FireAndForget);
            }
        };
    }

    public Task StopAsync(CancellationToken cancellationToken) =>
        redis?.CloseAsync(allowCommandsToComplete: false) ?? Task.CompletedTask;

    public Task<HealthCheckResult> CheckHealthAsync(
        HealthCheckContext context, CancellationToken cancellationToken = default) =>
        Task.FromResult(redis is null || IsConnected
            ? HealthCheckResult.Healthy()
            : HealthCheckResult.Degraded("Redis cannot be reached, so updates from other nodes are slower."));

    private Task HearAsync(string notice) =>
        notice.Split(' ') is [var id, var number]
            && Guid.TryParse(id, out var session)
            && int.TryParse(number, out var version)
            && notifier.IsWatched(session)
            ? journal.RefreshAsync(session, version)
            : Task.CompletedTask;

    [LoggerMessage(
        LogLevel.Warning,
        "The connection to Redis was lost. Play goes on, and updates from other nodes take a second longer.")]
    private partial void LogLost();
}
