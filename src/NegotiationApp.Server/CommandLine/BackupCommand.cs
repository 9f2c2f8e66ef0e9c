using System.CommandLine;
using NegotiationApp.Storage;
using NegotiationApp.Storage.Sqlite;

namespace NegotiationApp.Server.CommandLine;

internal static class BackupCommand
{
    public const string Verb = "backup";

    public static Command Create()
    {
        var file = new Argument<FileInfo>("FILE") { Description = "Where to write the copy. It must not exist yet." };
        var command = new Command(Verb, "Copy the SQLite database, photos included, while the app runs.") { file };
        command.SetAction(parsed =>
        {
            var settings = Commands.SettingsOf(parsed);
            var target = parsed.GetRequiredValue(file).FullName;
            var problem = Run(settings, target);
            (problem is null ? parsed.InvocationConfiguration.Output : parsed.InvocationConfiguration.Error)
                .WriteLine(problem is null
                    ? $"Backed up to {target}. It holds private answers: keep it as safe as the server."
                    : $"No backup was made. {problem}");
            return problem is null ? 0 : 1;
        });
        return command;
    }

    private static string? Run(IConfiguration settings, string target)
    {
        var source = Path.Combine(AllSettings.Storage.Read(settings).Directory, SqliteDatabase.FileName);
        var obstacle = AllSettings.Connections.Read(settings).Postgres is not null
            ? "This server stores its sessions in PostgreSQL. Use pg_dump."
            : !File.Exists(source) ? $"There is no database at {source}. Give its folder with --Storage:Directory."
            : Path.Exists(target) ? $"{target} exists already."
            : null;
        try
        {
            if (obstacle is null)
            {
                SqliteBackup.Write(source, target);
            }

            return obstacle;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException
            || Database.IsOutage(failure))
        {
            return failure.Message;
        }
    }
}
