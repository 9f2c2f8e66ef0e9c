using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using NegotiationApp.Storage;
using NegotiationApp.Storage.Postgres;
using NegotiationApp.Storage.Sqlite;

namespace NegotiationApp.Server.Hosting;

internal static class StorageSetup
{
    public static IServiceCollection AddStorage(this IServiceCollection services)
    {
        services.AddSingleton<Database>(provider =>
            provider.GetRequiredService<IOptions<ConnectionOptions>>().Value.Postgres is { } shared
                ? new PostgresDatabase(PostgresAddress.Parse(shared)!)
                : new SqliteDatabase(provider.GetRequiredService<IOptions<StorageOptions>>().Value.Directory));
        services.AddSingleton<Writer>()
            .AddSingleton<SessionStore>()
            .AddSingleton<DeskStore>()
            .AddSingleton<DeskAddressStore>()
            .AddSingleton<MessageStore>()
            .AddSingleton<ErasureStore>()
            .AddSingleton<AddressStore>()
            .AddSingleton<MailQueue>()
            .AddSingleton<RetentionStore>();
        services.AddHealthChecks().AddCheck<DatabaseAnswers>("database");

        // Blazor's keys live in the database, so that open pages outlive a restart and work on every node.
        services.AddScoped(provider => provider.GetRequiredService<Database>().Open());
        services.AddDataProtection().SetApplicationName("Undercut").PersistKeysToDbContext<NegotiationDb>();
        return services;
    }

    private sealed class DatabaseAnswers(SessionStore store) : IHealthCheck
    {
        public async Task<HealthCheckResult> CheckHealthAsync(
            HealthCheckContext context, CancellationToken cancellationToken = default)
        {
            await store.VersionAsync(Guid.Empty);
            return HealthCheckResult.Healthy();
        }
    }
}
