using System.Text.Json;
using Microsoft.AspNetCore.SignalR;

namespace NegotiationApp.Server.Api;

/// <summary>Sends each client <c>Changed</c> with its own view, and takes moves.</summary>
internal sealed partial class NegotiationHub(
    SessionService sessions, Presence presence, IHubContext<NegotiationHub> hub, ILogger<NegotiationHub> logger) : Hub
{
    public override Task OnConnectedAsync()
    {
        Context.Features.Set(new LatestView());
        _ = PushAsync(Context, hub.Clients.Client(Context.ConnectionId));
        return Task.CompletedTask;
    }

    /// <summary>Takes raw JSON, since SignalR would report a malformed argument without naming the cause.</summary>
    public async Task<SessionView> Move(JsonElement move)
    {
        try
        {
            var parsed = Problems.Parse<Move>(move);
            var view = parsed.Refusal
                ?? await sessions.MoveAsync(Context.User!.Viewer(), parsed.Value!, Context.Features.Get<LatestView>());
            return view.Refused
                ? throw new HubException($"{Problems.StatusOf(view.Refusal)}: {Words.English[view.Refusal]}")
                : view.Value;
        }
        catch (Exception failure) when (failure is not HubException)
        {
            LogFailure(failure);
            throw;
        }
    }

    [LoggerMessage(LogLevel.Error, "A hub call failed.")]
    private partial void LogFailure(Exception failure);

    private async Task PushAsync(HubCallerContext connection, IClientProxy client)
    {
        try
        {
            var viewer = connection.User!.Viewer();
            using var here = presence.Enter(viewer);
            await foreach (var view in sessions.WatchAsync(viewer, connection.Features.Get<LatestView>(), connection.ConnectionAborted))
            {
                if (!view.Refused)
                {
                    await client.SendAsync("Changed", view.Value);
                }
            }
        }
        catch (Exception failure)
        {
            LogFailure(failure);
        }
        finally
        {
            connection.Abort();
        }
    }
}
