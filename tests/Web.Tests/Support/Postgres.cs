using Npgsql;

[assembly: AssemblyFixture(typeof(Postgres))]

namespace Web.Tests.Support;

/// <summary>A PostgreSQL server of our own, in a temporary folder, started when first needed.</summary>
public sealed class Postgres : IAsyncDisposable
{
    private const string Versions = "/usr/lib/postgresql";

    private readonly TempFolder folder = new();
    private readonly int port = Child.FreePort();
    private readonly Lazy<Task> started;

    public Postgres() => started = new(async () =>
    {
        if (Environment.IsPrivilegedProcess)
        {
            await Child.RunAsync("chown", "postgres", folder.Path);
        }

        await RunAsync("initdb", "--no-sync", "--auth=trust", "--username=undercut", "--encoding=UTF8", "--locale=C");
        await StartAsync();
    });

    private static string Bin =>
        Path.GetDirectoryName(Needs.Program(
            "initdb", Directory.Exists(Versions)
                ? [.. Directory.GetDirectories(Versions).Select(version => $"{version}/bin")]
                : []));

    /// <summary>The connection string of a new, empty database.</summary>
    public async Task<string> NewDatabaseAsync()
    {
        _ = Bin;
        await started.Value;
        var name = $"test_{Guid.NewGuid():N}";
        await using var source =
            NpgsqlDataSource.Create($"Host=127.0.0.1;Port={port};Username=undercut;Database=postgres");
        await source.CreateCommand($"CREATE DATABASE {name}").ExecuteNonQueryAsync();
        return $"Host=127.0.0.1;Port={port};Username=undercut;Database={name}";
    }

    public Task StartAsync() =>
        RunAsync("pg_ctl", "start", "--wait", "--log", folder["log"], "-o", $"-h 127.0.0.1 -p {port} -k {folder.Path}");

    /// <summary>Stops without a checkpoint, as a crash would.</summary>
    public Task StopAsync() => RunAsync("pg_ctl", "stop", "--wait", "--mode=immediate");

    public async ValueTask DisposeAsync()
    {
        if (File.Exists(folder["data/postmaster.pid"]))
        {
            await StopAsync();
        }

        folder.Dispose();
    }

    // PostgreSQL refuses to run as root.
    private Task<string> RunAsync(string program, params string[] arguments)
    {
        string[] command = [Path.Combine(Bin, program), "-D", folder["data"], .. arguments];
        return Environment.IsPrivilegedProcess
            ? Child.RunAsync("setpriv", ["--reuid=postgres", "--regid=postgres", "--clear-groups", .. command])
            : Child.RunAsync(command[0], command[1..]);
    }
}
