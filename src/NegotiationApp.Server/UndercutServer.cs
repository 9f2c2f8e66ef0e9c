using NegotiationApp.Importer.Workers;
using NegotiationApp.Server.Api;
using NegotiationApp.Server.CommandLine;
using NegotiationApp.Server.Hosting;
using NegotiationApp.Server.Mail;
using NegotiationApp.Server.Nodes;

namespace NegotiationApp.Server;

/// <summary>The server, and the only type that this project shows to the screens.</summary>
public static class UndercutServer
{
    /// <summary>Runs a command, or else serves the API, the hub and the given pages. Returns the exit code.</summary>
    public static async Task<int> RunAsync(
        string[] args, Action<IServiceCollection> addPages, Action<WebApplication> mapPages)
    {
        if (args is [Worker.Verb])
        {
            return Worker.Run();
        }

        if (Commands.Handles(args))
        {
            return await Commands.RunAsync(args);
        }

        WebApplicationBuilder builder;
        try
        {
            builder = WebApplication.CreateBuilder(
                new WebApplicationOptions { Args = args, ContentRootPath = AppContext.BaseDirectory });
        }
        catch (Exception malformed) when (malformed is InvalidDataException or FormatException)
        {
            var where = malformed is FormatException
                ? "Give each setting on the command line as --Name value."
                : "appsettings.json is not valid JSON.";
            return await Startup.RefuseAsync(where, Startup.BadSetting);
        }

        if (AllSettings.Problem(builder.Configuration) is { } problem)
        {
            return await Startup.RefuseAsync(problem, Startup.BadSetting);
        }

        builder.AddSettings();
        builder.ListenOnLoopbackByDefault();
        builder.KeepFailureToStartOutOfLogs();
        builder.KeepSecretsOutOfLogs();
        builder.AddTelemetry();
        var readingTime = TimeSpan.FromSeconds(AllSettings.Imports.Read(builder.Configuration).Seconds);
        builder.Services.AddSingleton(new WorkerLimits(ProgramOf(mapPages), readingTime));
        addPages(builder.Services.AddStorage().AddSessions().AddMail().AddNodes().AddGuards().AddApi());

        var app = builder.Build();

        app.WarnOfUnknownSettings();
        app.UseTrustedProxies();
        app.UseSecurityHeaders();
        app.UseLanguages();
        app.UseNotFoundPage();
        app.UseApiProblems();
        app.UseLimits();
        app.UseAuthentication();
        app.UseAuthorization();
        app.UseAntiforgery();
        app.MapHealthChecks("/healthz");
        app.MapHealthChecks("/livez", new() { Predicate = _ => false });
        app.MapApi();
        mapPages(app);

        return await app.ServeAsync();
    }

    // The program is whichever brings the pages, since the entry assembly may be a host that has only loaded it.
    private static string ProgramOf(Delegate mapPages) => mapPages.Method.Module.Assembly.Location;
}
