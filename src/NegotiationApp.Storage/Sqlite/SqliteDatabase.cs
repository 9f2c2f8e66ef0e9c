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

    // EWOULDBLOCK on Linux and on macOS, and a sharing violation on Windows.
    private static readonly int[] HeldByAnother = [11, 35, unchecked((int)0x80070020)];

    private readonly string directory;
    private readonly string connectionString;
    private readonly PooledDbContextFactory<SqliteDb> contexts;

    private FileStream? claim;
    private SqliteSweep? sweep;
    private StepInsert? steps;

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

        claim ??= Claim();
        await CheckReleaseAsync();

        // EF's migration lock is a row, which outlives a killed process and blocks every later start. The lock file
        // does its job.
        await using var db = Open();
        await db.Database.ExecuteSqlRawAsync(
            """PRAGMA journal_mode = WAL; DROP TABLE IF EXISTS "__EFMigrationsLock";""");
        await db.Database.MigrateAsync();
    }

    public override Task InsertAsync(IReadOnlyList<object> rows)
    {
        if (!rows.All(row => row is StepRow))
        {
            return base.InsertAsync(rows);
        }

        (steps ??= new(OpenForSteps())).Run([.. rows.Cast<StepRow>()]);
        return Task.CompletedTask;
    }

    public override bool IsConflict(Exception failure) =>
        failure.GetBaseException() is SqliteException { SqliteErrorCode: ConstraintFailed };

    public void Dispose()
    {
        steps?.Dispose();
        using var connection = new SqliteConnection(connectionString);
        SqliteConnection.ClearPool(connection);
        sweep?.Dispose();
        claim?.Dispose();
    }

    protected override Task<bool> SweepAsync(Writer writer) => (sweep ??= new(Path.Combine(directory, FileName))).RunAsync(writer);

    private SqliteConnection OpenForSteps()
    {
        var connection = new SqliteConnection(connectionString);
        connection.Open();
        Pragmas.Instance.ApplyTo(connection);
        return connection;
    }

    // Keeps a second server out of the folder, since its moves would never reach this one's open pages. The lock is
    // released when the process ends.
    private FileStream Claim()
    {
        var file = Path.Combine(directory, "server.lock");
        try
        {
            return new FileStream(file, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException held) when (HeldByAnother.Contains(held.HResult))
        {
            throw new DatabaseRefusedException(
                $"Another server is already using {directory}. Stop it, or choose another Storage:Directory. "
                + "Several nodes need PostgreSQL.");
        }
    }

    // Read-only, since even closing an ordinary connection may write to the file.
    private async Task CheckReleaseAsync()
    {
        var looking = new SqliteConnectionStringBuilder(connectionString)
        {
            Mode = SqliteOpenMode.ReadOnly,
            Pooling = false,
        };
        if (File.Exists(looking.DataSource) && !File.Exists($"{looking.DataSource}-journal"))
        {
            var options = new DbContextOptionsBuilder<SqliteDb>().UseSqlite(looking.ToString()).Options;
            await using var db = new SqliteDb(options);
            await RefuseIfNewerAsync(db);
        }
    }

    /// <summary>Settings that belong to a native connection, made once for each in the pool.</summary>
    private sealed class Pragmas : DbConnectionInterceptor
    {
        public static readonly Pragmas Instance = new();

        private readonly ConditionalWeakTable<object, object> done = [];

        public override void ConnectionOpened(DbConnection connection, ConnectionEndEventData eventData) => ApplyTo(connection);

        public void ApplyTo(DbConnection connection)
        {
            if (done.TryAdd(((SqliteConnection)connection).Handle!, this))
            {
                using var command = connection.CreateCommand();

                // On macOS, an ordinary sync stops at the drive's cache.
                command.CommandText = """
                    PRAGMA synchronous = FULL;
                    PRAGMA fullfsync = ON;
                    PRAGMA foreign_keys = ON;
                    PRAGMA secure_delete = ON;
                    """;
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
