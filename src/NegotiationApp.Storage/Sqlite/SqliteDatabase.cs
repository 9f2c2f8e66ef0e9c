using System.Data.Common;
using System.Runtime.CompilerServices;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;

namespace NegotiationApp.Storage.Sqlite;

/// <summary>One SQLite file in a folder, written ahead and synced on every commit.</summary>
internal sealed class SqliteDatabase : Database, IDisposable
{
    public const string FileName = "undercut.db";

    private const int ConstraintFailed = 19;

    private readonly string directory;
    private readonly string connectionString;
    private readonly PooledDbContextFactory<SqliteDb> contexts;

    public SqliteDatabase(string directory)
    {
        this.directory = Path.GetFullPath(directory);
        connectionString = new SqliteConnectionStringBuilder
        {
            DataSource = Path.Combine(this.directory, FileName),
            DefaultTimeout = 10,
        }.ToString();
        contexts = new(new DbContextOptionsBuilder<SqliteDb>()
            .UseSqlite(connectionString)
            .UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking)
            .AddInterceptors(Pragmas.Instance)
            .Options);
    }

    public override NegotiationDb Open() => contexts.CreateDbContext();

    public override async Task PrepareAsync()
    {
        _ = OperatingSystem.IsWindows()
            ? Directory.CreateDirectory(directory)
            : Directory.CreateDirectory(
                directory, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);

        // EF's own lock is a row, which outlives a killed process and blocks every later start. A file lock does not.
        await using var migrating = new FileStream(
            Path.Combine(directory, "migration.lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        await using var db = Open();
        await db.Database.ExecuteSqlRawAsync(
            """PRAGMA journal_mode = WAL; DROP TABLE IF EXISTS "__EFMigrationsLock";""");
        await db.Database.MigrateAsync();
    }

    // secure_delete has zeroed the pages, but the write-ahead log still holds their earlier copies.
    public override Task ScrubAsync(NegotiationDb db) =>
        db.Database.ExecuteSqlRawAsync("PRAGMA wal_checkpoint(TRUNCATE)");

    public override bool IsConflict(DbUpdateException failure) =>
        failure.InnerException is SqliteException { SqliteErrorCode: ConstraintFailed };

    public void Dispose()
    {
        using var connection = new SqliteConnection(connectionString);
        SqliteConnection.ClearPool(connection);
    }

    /// <summary>Settings that belong to a native connection, made once for each in the pool.</summary>
    private sealed class Pragmas : DbConnectionInterceptor
    {
        public static readonly Pragmas Instance = new();

        private readonly ConditionalWeakTable<object, object> done = [];

        public override void ConnectionOpened(DbConnection connection, ConnectionEndEventData eventData)
        {
            if (done.TryAdd(((SqliteConnection)connection).Handle!, this))
            {
                using var command = connection.CreateCommand();
                command.CommandText = "PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON;";
                command.ExecuteNonQuery();
            }
        }

        public override Task ConnectionOpenedAsync(
            DbConnection connection, ConnectionEndEventData eventData, CancellationToken cancellationToken = default)
        {
            ConnectionOpened(connection, eventData);
            return Task.CompletedTask;
        }
    }
}
