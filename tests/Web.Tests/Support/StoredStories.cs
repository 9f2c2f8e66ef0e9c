using System.Text;
using NegotiationApp.Server.Sessions;
using NegotiationApp.Storage;
using NegotiationApp.Storage.Tables;

namespace Web.Tests.Support;

internal static class StoredStories
{
    /// <summary>The smallest thing that passes for a JPEG.</summary>
    public static readonly byte[] Photo =
        [0xFF, 0xD8, 0xFF, 0xC0, 0, 11, 8, 0, 1, 0, 1, 1, 1, 0x11, 0, 0xFF, 0xDA, 0, 2, 7, 0xFF, 0xD9];

    public static readonly Party?[] Viewers = [First, Second, null];

    public static string Token(Guid session, Party? viewer) =>
        $"{session.ToString()[..8]}-{viewer?.ToString() ?? "Mediator"}";

    public static async Task WriteAsync(SessionStore store, Table story)
    {
        var id = story.State.Id;
        var keys = Viewers.Select(viewer =>
            new KeyRow
            {
                Hash = LinkSecrets.Hash(Token(id, viewer)),
                SessionId = id,
                Party = viewer,
                Link = story.State.LinkOf(viewer),
            });
        object[] opening =
            [new SessionRow { Id = id }, new PhotoRow { SessionId = id, Id = Stories.Photo, Bytes = Photo }, .. keys];
        foreach (var step in story.Steps)
        {
            Assert.True(await store.AppendAsync(id, step, step.Version == 1 ? opening : []));
        }
    }

    /// <summary>The files after the pass that the server makes every few seconds.</summary>
    public static async Task<string> ScrubbedTextAsync(TestServer server)
    {
        await server.Services.GetRequiredService<Scrubber>().RetryAsync();
        return await RawTextAsync(server.Directory);
    }

    /// <summary>
    /// Copied by another process: closing a database file in this one would drop SQLite's locks on it.
    /// </summary>
    public static async Task<string> RawTextAsync(string directory)
    {
        using var copy = new TempFolder();
        await Child.RunAsync("cp", [.. Directory.GetFiles(directory), copy.Path]);
        return string.Concat(Directory.GetFiles(copy.Path).Select(file => File.ReadAllText(file, Encoding.Latin1)));
    }
}
