using NegotiationApp.Storage;

namespace NegotiationApp.Server.Hosting;

internal static class Startup
{
    /// <summary>
    /// Prepares the database and serves. What an operator can mend is told in one line, not as a stack trace.
    /// </summary>
    public static async Task<int> ServeAsync(this WebApplication app)
    {
        var failing = "The database cannot be opened. Check Storage:Directory or ConnectionStrings:Postgres, and that the disk is writable and not full.";
        try
        {
            if (Typed.OrNull(app.Configuration["PublicUrl"]) is { } address
                && !(Uri.TryCreate(address, UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https"))
            {
                await Console.Error.WriteLineAsync(
                    "Undercut cannot start. PublicUrl must be a whole address, such as https://undercut.example.org.");
                return 1;
            }

            await app.Services.GetRequiredService<Database>().PrepareAsync();
            failing = "Its address cannot be used. Choose another with --urls.";
            await app.StartAsync();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException
            || Database.IsOutage(failure))
        {
            await Console.Error.WriteLineAsync($"Undercut cannot start. {failing} {failure.Message}");
            return 1;
        }

        await app.WaitForShutdownAsync();
        await app.DisposeAsync();
        return 0;
    }
}
