using System.Security.Cryptography;
using Microsoft.AspNetCore.Builder;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Hosting;
using NegotiationApp.Server.CommandLine;
using NegotiationApp.Server.Hosting;
using NegotiationApp.Server.Settings;
using NegotiationApp.Storage;
using NegotiationApp.Storage.Postgres;
using NegotiationApp.Storage.Sqlite;
using Npgsql;

namespace Web.Tests.Hosting;

public sealed class StartTests(Postgres postgres) : IDisposable
{
    private readonly TempFolder data = new();

    public void Dispose() => data.Dispose();

    [Theory]
    [InlineData("Retention:Days", "30d")]
    [InlineData("Retention:Days", "-1")]
    [InlineData("RateLimits:Enabled", "maybe")]
    [InlineData("Proxy:Trusted", "10.0.0.1, nginx")]
    [InlineData("urls", "http://localhost:port")]
    [InlineData("PublicUrl", "cases.example.net")]
    [InlineData("ConnectionStrings:Postgres", "postgres://ada:hunter2@db:port/cases")]
    [InlineData("ConnectionStrings:Postgres", "mysql://ada:hunter2@db/cases")]
    [InlineData("ConnectionStrings:Postgres", "Host=db;Pasword=hunter2")]
    [InlineData("ConnectionStrings:Postgres", "postgres://ada:hunter2@db/cases?sslcrl=revoked.pem")]
    [InlineData("ConnectionStrings:Redis", "cache,pasword=hunter2")]
    [InlineData("Mail:Port", "smtp")]
    [InlineData("Mail:Host", "mail.example.org")]
    [InlineData("Logging:LogLevel:Default", "loud")]
    public void A_bad_setting_is_named_and_its_value_is_not(string name, string value)
    {
        var problem = AllSettings.Problem(
            new ConfigurationBuilder().AddInMemoryCollection([new(name, value), new("Mail:Tls", " ")]).Build());

        Assert.Contains(name, problem);
        Assert.DoesNotContain(value, problem);
        Assert.DoesNotContain("hunter2", problem);
    }

    [Fact]
    public async Task A_misspelt_setting_gets_a_warning_and_a_blank_one_keeps_its_default()
    {
        await using var server =
            new TestServer(null, ("Mail:Pasword", "hunter2"), ("mail:port", " "), ("Mail:Password", " x "));

        var warning = Assert.Single(server.Log, line => line.Contains("is not a setting", StringComparison.Ordinal));
        Assert.Matches("^Warning .*Mail:Pasword .* Password", warning);
        Assert.DoesNotContain("hunter2", warning);
        Assert.True(server.Services.GetRequiredService<MailOptions>() is { Port: 587, Password: " x " });
    }

    [Fact]
    public void Every_setting_is_in_the_manual()
    {
        var manual =
            File.ReadAllText(Needs.RepoFile("docs/hosting.md")) + File.ReadAllText(Needs.RepoFile("docs/mail.md"));

        Assert.All(
            AllSettings.Each.Where(each => each.Meaning is not null),
            each => Assert.Contains($"`{each.Name}`", manual));
    }

    [Theory]
    [InlineData("--Storage:Directory={0}")]
    [InlineData("--storage:directory|{0}")]
    [InlineData("Storage:Directory={0}|--Retention:Days=30")]
    public async Task A_verb_takes_a_setting_in_each_form_that_the_server_does(string form)
    {
        await using var server = new TestServer();
        var settings = form.Replace("{0}", server.Directory, StringComparison.Ordinal).Split('|');

        Assert.Equal(0, await Commands.RunAsync(["backup", data["copy.db"], .. settings], TextWriter.Null));
        Assert.True(File.Exists(data["copy.db"]));
    }

    [Theory]
    [InlineData("--Retention:Days", "30d", 2, "Retention:Days")]
    [InlineData("--ConnectionStrings:Postgres", "postgres://ada:hunter2@127.0.0.1:PORT/cases", 1, "database cannot be opened")]
    public async Task The_server_says_so_in_one_line_and_exits(string name, string value, int code, string said)
    {
        var (exit, output) =
            await RunAsync(name, value.Replace("PORT", $"{Child.FreePort()}", StringComparison.Ordinal));

        Assert.Equal(code, exit);
        Assert.Contains(said, Assert.Single(output.Split('\n')));
        Assert.DoesNotContain("hunter2", output);
    }

    [Fact]
    public async Task A_busy_port_is_told_in_one_line()
    {
        using var other = new System.Net.Sockets.TcpListener(IPAddress.Loopback, 0);
        other.Start();

        var (exit, output) = await RunAsync("--urls", $"http://{other.LocalEndpoint}");

        Assert.Equal(1, exit);
        Assert.Contains("already in use", Assert.Single(output.Split('\n')));
    }

    [Fact]
    public void The_systemd_unit_outlasts_an_outage_but_not_a_bad_setting()
    {
        var unit = File.ReadAllLines(Needs.RepoFile("deploy/undercut.service"));

        Assert.All(
            ["RestartSec=5", "StartLimitIntervalSec=0", $"RestartPreventExitStatus={Startup.BadSetting}"],
            line => Assert.Contains(line, unit));
    }

    [Fact]
    public void The_url_that_hosts_hand_out_is_a_connection_string()
    {
        var parsed = new NpgsqlConnectionStringBuilder(
            PostgresAddress.Parse(
                "postgresql://ada:p%40ss%3Bword@db.example.org/cases?sslmode=verify-full&channel_binding=require&connect_timeout=9"));

        Assert.Equal(
            ("db.example.org", 5432, "ada", "p@ss;word", "cases", SslMode.VerifyFull, 9),
            (parsed.Host, parsed.Port, parsed.Username, parsed.Password, parsed.Database, parsed.SslMode, parsed.Timeout));
    }

    [Theory]
    [InlineData("{0}", "target_session_attrs=read-write&keepalives=1&keepalives_idle=30&keepalives_interval=10&keepalives_count=3")]
    [InlineData("{1},{0}", "target_session_attrs=primary&load_balance_hosts=disable&tcp_user_timeout=9000&application_name=cases")]
    public async Task A_url_with_the_usual_parameters_opens_the_database(string hosts, string parameters)
    {
        var real = new NpgsqlConnectionStringBuilder(await postgres.NewDatabaseAsync());
        hosts = string.Format(null, hosts, $"{real.Host}:{real.Port}", $"127.0.0.1:{Child.FreePort()}");
        using var database = new PostgresDatabase(
            PostgresAddress.Parse($"postgres://{real.Username}@{hosts}/{real.Database}?{parameters}"));
        using var writer = new Writer(database);

        await database.PrepareAsync();

        Assert.Equal(0, await new SessionStore(database, writer).VersionAsync(Guid.Empty));
    }

    [Fact]
    public async Task A_database_from_a_newer_release_is_refused_untouched()
    {
        (await ServerProcess.StartAsync(data.Path)).Dispose();
        await using (var db = new SqliteConnection($"Data Source={data["undercut.db"]};Pooling=false"))
        {
            await db.OpenAsync();
            await new SqliteCommand("INSERT INTO __EFMigrationsHistory VALUES ('29990101000000_Future', '99.0')", db)
                .ExecuteNonQueryAsync();
        }

        var before = SHA256.HashData(File.ReadAllBytes(data["undercut.db"]));
        var (exit, output) = await RunAsync();

        Assert.Equal(1, exit);
        Assert.Contains("newer release", Assert.Single(output.Split('\n')));
        Assert.Equal(before, SHA256.HashData(File.ReadAllBytes(data["undercut.db"])));
    }

    [Fact]
    public async Task A_second_server_on_one_folder_is_refused_but_a_backup_is_not()
    {
        await using var first = new TestServer(null, ("Storage:Directory", data.Path));

        var (exit, output) = await RunAsync();

        Assert.Equal((1, true), (exit, output.Contains("Another server is already using", StringComparison.Ordinal)));
        Assert.Equal(
            0, await Commands.RunAsync(["backup", data["copy.db"], "--Storage:Directory", data.Path], TextWriter.Null));
    }

    [Fact]
    public async Task A_worker_that_fails_ends_the_server_with_an_error_code()
    {
        var builder =
            WebApplication.CreateSlimBuilder(["--urls=http://127.0.0.1:0", "--Logging:LogLevel:Default=None"]);
        builder.Services.AddSingleton<Database>(_ => new SqliteDatabase(data.Path));
        builder.Services.AddHostedService<Failing>();

        Assert.Equal(1, await builder.Build().ServeAsync());
    }

    private async Task<(int Exit, string Output)> RunAsync(params string[] settings)
    {
        using var server = new Child("dotnet", [ServerProcess.Dll, .. ServerProcess.Arguments(data.Path), .. settings]);
        return (await server.ExitAsync(), server.Output.Trim());
    }

    private sealed class Failing(IHostApplicationLifetime life) : BackgroundService
    {
        protected override Task ExecuteAsync(CancellationToken stoppingToken)
        {
            var work = new TaskCompletionSource();
            life.ApplicationStarted.Register(() => work.SetException(new InvalidOperationException()));
            return work.Task;
        }
    }
}
