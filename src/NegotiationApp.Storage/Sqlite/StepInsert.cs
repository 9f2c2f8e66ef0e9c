using Microsoft.Data.Sqlite;

namespace NegotiationApp.Storage.Sqlite;

/// <summary>
/// The write that nearly every move makes, prepared once on a connection of its own. Opening a context and tracking the
/// row took longer than SQLite did. Only the <see cref="Writer"/> calls it, so one commit at a time.
/// </summary>
internal sealed class StepInsert : IDisposable
{
    private const string Sql = """
        INSERT INTO Steps (SessionId, Version, At, Format, Mover, PromptId, Digest, Events, Hash)
        VALUES ($session, $version, $at, $format, $mover, $prompt, $digest, $events, $hash)
        """;

    private readonly SqliteConnection connection;
    private readonly SqliteCommand insert;

    public StepInsert(SqliteConnection open)
    {
        connection = open;
        insert = new(Sql, connection);
    }

    public void Run(IReadOnlyList<StepRow> steps)
    {
        // One statement is a commit by itself.
        using var transaction = steps.Count > 1 ? connection.BeginTransaction() : null;
        insert.Transaction = transaction;
        void Bind(string name, object? value) => insert.Parameters.AddWithValue(name, value ?? DBNull.Value);

        foreach (var step in steps)
        {
            insert.Parameters.Clear();
            Bind("$session", step.SessionId);
            Bind("$version", step.Version);
            Bind("$at", step.At);
            Bind("$format", step.Format);
            Bind("$mover", (int?)step.Mover);
            Bind("$prompt", step.PromptId);
            Bind("$digest", step.Digest);
            Bind("$events", step.Events);
            Bind("$hash", step.Hash);
            insert.ExecuteNonQuery();
        }

        transaction?.Commit();
    }

    public void Dispose()
    {
        insert.Dispose();
        connection.Dispose();
    }
}
