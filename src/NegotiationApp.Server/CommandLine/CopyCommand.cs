using System.CommandLine;
using NegotiationApp.Server.Hosting;
using NegotiationApp.Storage.Copying;
using NegotiationApp.Storage.Postgres;
using NegotiationApp.Storage.Sqlite;

namespace NegotiationApp.Server.CommandLine;

internal static class CopyCommand
{
    public const string Verb = "copy-to-postgres";

    private const string Summary =
        "Copy everything from SQLite to PostgreSQL, and check each fingerprint. "
        + "Run again, it carries over changes and deletions.";

    public static Command Create()
    {
        var command = new Command(Verb, Summary);
        command.SetAction(async (parsed, _) =>
        {
            var settings = Commands.SettingsOf(parsed);
            var console = parsed.InvocationConfiguration;
            try
            {
                return await RunAsync(settings, console.Output, console.Error);
            }
            catch (Exception failure) when (Startup.CanBeMended(failure))
            {
                await console.Error.WriteLineAsync($"The copy is not finished. {Startup.Reason(failure)}");
                return 1;
            }
        });
        return command;
    }

    private static async Task<int> RunAsync(IConfiguration settings, TextWriter output, TextWriter error)
    {
        var file = Path.Combine(AllSettings.Storage.Read(settings).Directory, SqliteDatabase.FileName);
        var address =
            AllSettings.Connections.Read(settings).Postgres is { } given ? PostgresAddress.Parse(given) : null;
        if (address is null || !File.Exists(file))
        {
            await error.WriteLineAsync(address is null
                ? $"Nothing was copied. ConnectionStrings:Postgres {PostgresConnectionAttribute.Form}"
                : $"Nothing was copied. There is no database at {file}. Give its folder with --Storage:Directory.");
            return 2;
        }

        // From a snapshot, so that the original is never written to, and may be of an earlier release or still in use.
        var scratch = Directory.CreateTempSubdirectory("undercut-").FullName;
        try
        {
            SqliteBackup.Write(file, Path.Combine(scratch, SqliteDatabase.FileName));
            using var source = new SqliteDatabase(scratch);
            using var target = new PostgresDatabase(address);
            await source.PrepareAsync();
            await target.PrepareAsync();
            return await CopyAsync(await DatabaseCopy.BeginAsync(source, target), output, error);
        }
        finally
        {
            Directory.Delete(scratch, recursive: true);
        }
    }

    private static async Task<int> CopyAsync(DatabaseCopy copy, TextWriter output, TextWriter error)
    {
        var counts = Enum.GetValues<CopyResult>().ToDictionary(result => result, _ => 0);
        foreach (var session in await copy.SessionsAsync())
        {
            var result = await copy.CopySessionAsync(session);
            counts[result]++;
            if (result is CopyResult.Diverged or CopyResult.Unreadable)
            {
                await error.WriteLineAsync(result == CopyResult.Diverged
                    ? $"Session {session} has been changed or played on in both databases, and was left as it is in each."
                    : $"Session {session} was copied as it is, but its record does not check out.");
            }
        }

        foreach (var desk in await copy.DesksAsync())
        {
            if (await copy.CopyDeskAsync(desk) == CopyResult.Diverged)
            {
                counts[CopyResult.Diverged]++;
                await error.WriteLineAsync(
                    $"Desk {desk[..12]} has been changed in both databases, and was left as it is in each.");
            }
        }

        var failed = counts[CopyResult.Diverged] + counts[CopyResult.Unreadable];
        await output.WriteLineAsync(
            $"Sessions whose fingerprints check out: {counts[CopyResult.Copied]} copied, "
            + $"{counts[CopyResult.AlreadyThere]} already there. "
            + $"Deleted, as in SQLite: {counts[CopyResult.Deleted]}. "
            + $"Left out, as deleted in PostgreSQL since an earlier copy: {counts[CopyResult.DeletedSince]}. "
            + $"Failed: {failed}.");
        return failed == 0 ? 0 : 1;
    }
}
