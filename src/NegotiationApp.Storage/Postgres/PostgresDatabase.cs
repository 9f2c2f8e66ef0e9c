using Microsoft.EntityFrameworkCore.Infrastructure;
using Npgsql;

namespace NegotiationApp.Storage.Postgres;

/// <summary>A PostgreSQL database, which any number of nodes can share.</summary>
internal sealed class PostgresDatabase : Database, IDisposable
{
    private readonly NpgsqlDataSource source;
    private readonly PooledDbContextFactory<PostgresDb> contexts;

    public PostgresDatabase(string connectionString)
    {
        source = NpgsqlDataSource.Create(connectionString);

        // A restart leaves dead connections in the pool. Trying again is safe: a step that was stored after all comes
        // back as a conflict.
        contexts = new(new DbContextOptionsBuilder<PostgresDb>()
            .UseNpgsql(source, options => options.EnableRetryOnFailure(3, TimeSpan.FromMilliseconds(200), null))
            .UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking)
            .Options);
    }

    public override NegotiationDb Open() => contexts.CreateDbContext();

    public override async Task PrepareAsync()
    {
        // Nodes may start together, and EF's own lock needs a table that the first of them has yet to make.
        await using var guard = await source.OpenConnectionAsync();
        await using var held = await guard.BeginTransactionAsync();
        await using var take = new NpgsqlCommand(
            "SELECT pg_advisory_xact_lock(hashtext('undercut migration'))", guard)
        { CommandTimeout = 0 };
        await take.ExecuteNonQueryAsync();
        await using var db = Open();
        await RefuseIfNewerAsync(db);
        await db.Database.MigrateAsync();
    }

    public override bool IsConflict(Exception failure) =>
        failure.InnerException is PostgresException
        {
            SqlState: PostgresErrorCodes.UniqueViolation or PostgresErrorCodes.ForeignKeyViolation,
        };

    public void Dispose() => source.Dispose();
}
