using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.SignalR;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.DependencyInjection;

namespace Benchmarks.Load;

/// <summary>The baseline: for each message, one durable SQLite insert and one push, and nothing else.</summary>
internal sealed class BareHub(SqliteCommand insert, SemaphoreSlim turn) : Hub
{
    public const string Verb = "bare-hub";

    private string Session => Context.GetHttpContext().Request.Query["session"];

    public static async Task ServeAsync(string directory)
    {
        await using var db = new SqliteConnection($"Data Source={Path.Combine(directory, "bare.db")}");
        await db.OpenAsync();
        await new SqliteCommand(
            "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE Messages (Id INTEGER PRIMARY KEY, Body TEXT)",
            db).ExecuteNonQueryAsync();

        // The host watches its content root for new settings, so a database under it would wake it at every write.
        var builder = WebApplication.CreateSlimBuilder(new WebApplicationOptions
        {
            Args = ["--urls=http://127.0.0.1:0", "--Logging:LogLevel:Microsoft.AspNetCore=Warning"],
            ContentRootPath = AppContext.BaseDirectory,
        });
        builder.Services.AddSingleton(new SqliteCommand("INSERT INTO Messages (Body) VALUES ($body) RETURNING Id", db))
            .AddSingleton(new SemaphoreSlim(1))
            .AddSignalR();
        var app = builder.Build();
        app.MapHub<BareHub>("/hubs/negotiation");
        await app.RunAsync();
    }

    public override Task OnConnectedAsync() => Groups.AddToGroupAsync(Context.ConnectionId, Session);

    public async Task<object> Move(JsonElement move)
    {
        object view;
        await turn.WaitAsync();
        try
        {
            insert.Parameters.Clear();
            insert.Parameters.AddWithValue("$body", move.GetRawText());
            view = new { version = insert.ExecuteScalar() };
        }
        finally
        {
            turn.Release();
        }

        await Clients.OthersInGroup(Session).SendAsync("Changed", view);
        return view;
    }
}
