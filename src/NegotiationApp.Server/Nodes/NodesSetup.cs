using NegotiationApp.Storage;

namespace NegotiationApp.Server.Nodes;

internal static class NodesSetup
{
    public static IServiceCollection AddNodes(this IServiceCollection services)
    {
        services.AddHealthChecks().AddCheck<RedisNotices>("redis");
        return services
            .AddSingleton<PresenceStore>()
            .AddSingleton<RedisNotices>()
            .AddHostedService(provider => provider.GetRequiredService<RedisNotices>())
            .AddHostedService<NodeSync>();
    }
}
