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
        await KeepNoSamplesAsync(db);
    }

    public override bool IsConflict(Exception failure) =>
        failure.InnerException is PostgresException
        {
            SqlState: PostgresErrorCodes.UniqueViolation or PostgresErrorCodes.ForeignKeyViolation,
        };

    public void Dispose() => source.Dispose();

    // ANALYZE copies values into pg_statistic, where no erasure reaches them. Setting a column's type to the one that it
    // has rewrites nothing, and drops what was copied already.
    private static async Task KeepNoSamplesAsync(NegotiationDb db)
    {
        var tables = db.Model.GetEntityTypes().Select(entity => $"\"{entity.GetTableName()}\"").ToArray();
        var changes = await db.Database.SqlQuery<string>($"""
            SELECT format('ALTER TABLE %s ALTER %2$I TYPE %3$s, ALTER %2$I SET STATISTICS 0',
                attrelid::regclass, attname, atttypid::regtype) AS "Value"
            FROM pg_attribute
            WHERE attrelid = ANY ({tables}::text[]::regclass[])
                AND atttypid IN ('text'::regtype, 'bytea'::regtype)
                AND attstattarget IS DISTINCT FROM 0
            """).ToListAsync();
        foreach (var change in changes)
        {
            await db.Database.ExecuteSqlRawAsync(change);
        }
    }
}
