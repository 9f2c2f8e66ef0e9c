using System.Collections.Concurrent;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc.Testing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using NegotiationApp.Importer.Workers;
using NegotiationApp.Server.Sessions;

namespace Tests.Fixtures;

/// <summary>The real app on a loopback port, with a SQLite file of its own and every log line kept.</summary>
public sealed class TestServer : IAsyncDisposable, ILoggerProvider
{
    private readonly (string Key, string Value)[] settings;
    private readonly Action<IServiceCollection> services;
    private WebApplicationFactory<Program> factory;

    public TestServer()
        : this(null)
    {
    }

    internal TestServer(Action<IServiceCollection> services, params (string, string)[] settings)
    {
        (this.services, this.settings) = (services, settings);
        Start();
    }

    /// <summary>Tests share the machine, so no ordinary file may fail by the clock.</summary>
    internal static WorkerLimits Patient { get; } =
        new(typeof(Program).Assembly.Location, Time: TimeSpan.FromMinutes(2)) { Wait = TimeSpan.FromMinutes(2) };

    public string Directory { get; } = System.IO.Directory.CreateTempSubdirectory("undercut-").FullName;

    public Uri Address { get; private set; }

    public IServiceProvider Services => factory.Services;

    public ConcurrentQueue<string> Log { get; } = [];

    public async Task StopAsync() => await factory.DisposeAsync();

    /// <summary>Starts on the same address and database as before, if there was a before.</summary>
    public void Start()
    {
        factory = new Factory(this);
        factory.UseKestrel(Address?.Port ?? 0);
        factory.StartServer();
        Address = factory.ClientOptions.BaseAddress;
    }

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        System.IO.Directory.Delete(Directory, recursive: true);
    }

    ILogger ILoggerProvider.CreateLogger(string categoryName) => new Logger(Log, categoryName);

    void IDisposable.Dispose()
    {
    }

    private sealed class Factory(TestServer server) : WebApplicationFactory<Program>
    {
        protected override void ConfigureWebHost(IWebHostBuilder builder)
        {
            builder.UseEnvironment("Production")
                .UseContentRoot(AppContext.BaseDirectory)
                .ConfigureLogging(logging => logging.ClearProviders().AddProvider(server));
            builder.ConfigureServices(all => all.AddSingleton<Chance>(version => new Random(version)))
                .ConfigureServices(all => all.AddSingleton(Patient))
                .ConfigureServices(all => server.services?.Invoke(all));
            foreach (var (key, value) in server.settings
                .Prepend(("Storage:Directory", server.Directory))
                .Prepend(("RateLimits:Enabled", "false")))
            {
                builder.UseSetting(key, value);
            }
        }
    }

    private sealed class Logger(ConcurrentQueue<string> lines, string category) : ILogger
    {
        public IDisposable BeginScope<TState>(TState state)
            where TState : notnull => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(
            LogLevel logLevel, EventId eventId, TState state, Exception exception, Func<TState, Exception, string> formatter) =>
            lines.Enqueue($"{logLevel} {category}: {formatter(state, exception)} {exception}");
    }
}
