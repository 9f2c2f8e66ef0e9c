using Microsoft.Data.Sqlite;

namespace NegotiationApp.Storage.Sqlite;

/// <summary>The write that nearly every move makes. EF's change tracker took longer over it than SQLite did.</summary>
internal static class StepInsert
{
    private const string Sql = """
        INSERT INTO Steps (SessionId, Version, At, Format, Mover, PromptId, Digest, Events, Hash)
        VALUES ($session, $version, $at, $format, $mover, $prompt, $digest, $events, $hash)
        """;

    public static void Run(SqliteConnection connection, IEnumerable<StepRow> steps)
    {
        using var transaction = connection.BeginTransaction();
        using var insert = new SqliteCommand(Sql, connection, transaction);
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

        transaction.Commit();
    }
}
