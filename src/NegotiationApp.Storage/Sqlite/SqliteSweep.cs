using Microsoft.Data.Sqlite;

namespace NegotiationApp.Storage.Sqlite;

/// <summary>Clears the files of all that was deleted before it began. Moves go on between its short turns at writing.</summary>
internal sealed class SqliteSweep(string path) : IDisposable
{
    private const int PagesATurn = 256;

    private readonly PageGaps gaps = new(path);

    /// <summary>False if a reader stayed in the way.</summary>
    public async Task<bool> RunAsync(Writer writer)
    {
        Task<bool> ZeroAsync(long[] pages) => writer.InTurnAsync(() => Task.FromResult(Zero(pages)));

        if (!await ZeroAsync([]))
        {
            return false;
        }

        foreach (var pages in (await Task.Run(gaps.Find)).Chunk(PagesATurn))
        {
            if (!await ZeroAsync(pages))
            {
                return false;
            }
        }

        // A page that was written during the search may have taken its gap into the log.
        return await ZeroAsync([]);
    }

    public void Dispose() => gaps.Dispose();

    private bool Zero(long[] pages)
    {
        using var connection = new SqliteConnection(
            new SqliteConnectionStringBuilder { DataSource = path, Pooling = false, DefaultTimeout = 10 }.ToString());
        connection.Open();
        object? Run(string sql)
        {
            using var command = new SqliteCommand(sql, connection);
            return command.ExecuteScalar();
        }

        // A reader in the way is no error: the first column then says "busy".
        Run("PRAGMA busy_timeout = 100");
        var isLogEmpty = Run("PRAGMA wal_checkpoint(TRUNCATE)") is 0L;
        if (!isLogEmpty || pages.Length == 0)
        {
            return isLogEmpty;
        }

        Run("BEGIN IMMEDIATE");
        if (new FileInfo($"{path}-wal").Length > 0)
        {
            return false;
        }

        gaps.Zero(pages);

        // Any commit makes the other connections drop their cached pages, from which a gap could be written back.
        Run($"PRAGMA user_version = {Run("PRAGMA user_version")}; COMMIT");
        return true;
    }
}
