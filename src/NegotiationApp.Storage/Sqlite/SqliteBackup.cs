using Microsoft.Data.Sqlite;

namespace NegotiationApp.Storage.Sqlite;

internal static class SqliteBackup
{
    /// <summary>
    /// Copies one consistent moment of the database, without holding up a running server. The file appears only once it
    /// is whole.
    /// </summary>
    public static void Write(string database, string file)
    {
        var unfinished = $"{file}.{Guid.NewGuid():N}.tmp";
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        new FileStream(unfinished, options).Dispose();
        try
        {
            using var connection = new SqliteConnection(new SqliteConnectionStringBuilder
            {
                DataSource = database,
                Mode = SqliteOpenMode.ReadOnly,
                Pooling = false,
            }.ToString());
            connection.Open();
            using var copy = new SqliteCommand("VACUUM INTO $file", connection);
            copy.Parameters.AddWithValue("$file", unfinished);
            copy.ExecuteNonQuery();
            using (var written = new FileStream(unfinished, FileMode.Open))
            {
                written.Flush(flushToDisk: true);
            }

            File.Move(unfinished, file);
        }
        finally
        {
            File.Delete(unfinished);
        }
    }
}
