using NegotiationApp.Storage;

namespace NegotiationApp.Server.Hosting;

/// <summary>Starting and stopping. What an operator can mend is told in one line, not as a stack trace.</summary>
internal static class Startup
{
    public const int Failed = 1;
    public const int BadSetting = 2;

    private const string HostCategory = "Microsoft.Extensions.Hosting.Internal.Host";

    public static async Task<int> RefuseAsync(string reason, int exitCode)
    {
        await Console.Error.WriteLineAsync($"Undercut cannot start. {reason}");
        return exitCode;
    }

    public static bool CanBeMended(Exception failure) =>
        failure is IOException or UnauthorizedAccessException or ArgumentException
            or DatabaseRefusedException or System.Net.Sockets.SocketException
        || Database.IsOutage(failure);

    public static string Reason(Exception failure) =>
        (Database.IsOutage(failure) ? failure.GetBaseException() : failure).Message.ReplaceLineEndings(" ");

    /// <summary>
    /// The host logs a failure to start with its stack, then throws it. <see cref="ServeAsync"/> reports it.
    /// </summary>
    public static void KeepFailureToStartOutOfLogs(this WebApplicationBuilder builder)
    {
        var progress = new Progress();
        builder.Services.AddSingleton(progress);
        builder.Mute((category, level) =>
            progress.HasFailed || (!progress.HasStarted && category == HostCategory && level >= LogLevel.Error));
    }

    /// <summary>Prepares the database, serves, and returns the exit code.</summary>
    public static async Task<int> ServeAsync(this WebApplication app)
    {
        await using var owned = app;
        var progress = app.Services.GetService<Progress>() ?? new();
        var failing = "The database cannot be opened. Check Storage:Directory or ConnectionStrings:Postgres, "
            + "and that the disk is writable and not full.";
        try
        {
            await app.Services.GetRequiredService<Database>().PrepareAsync();
            failing = "Its address cannot be used. Choose another with --urls.";
            var workers = app.Services.GetServices<IHostedService>().OfType<BackgroundService>().ToList();
            await app.StartAsync();
            progress.HasStarted = true;
            await app.WaitForShutdownAsync();

            // The host calls a stop by a failed worker a success, and a service manager would not start it again.
            return workers.Exists(worker => worker.ExecuteTask is { IsFaulted: true }) ? Failed : 0;
        }
        catch (DatabaseRefusedException refused)
        {
            return await RefuseAsync(refused.Message, Failed);
        }
        catch (Exception failure) when (CanBeMended(failure) || IsFromKestrel(failure))
        {
            progress.HasFailed = true;
            return await RefuseAsync($"{failing} {Reason(failure)}", Failed);
        }
    }

    private static bool IsFromKestrel(Exception failure) =>
        failure is InvalidOperationException { Source: "Microsoft.AspNetCore.Server.Kestrel.Core" };

    private sealed class Progress
    {
        public bool HasStarted { get; set; }

        public bool HasFailed { get; set; }
    }
}
