using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using NegotiationApp.Core.Records;
using NegotiationApp.Storage.Sqlite;

namespace Web.Tests.Hosting;

/// <summary>Cases that the release of format 3 left signed, half signed and open, with the words that it printed.</summary>
public sealed class SignedWordsTests : IAsyncDisposable
{
    private static readonly string Folder = Needs.RepoFile("tests/Released/format-3/settlements");
    private static readonly JsonObject Sessions = JsonNode.Parse(File.ReadAllText($"{Folder}/sessions.json")).AsObject();

    private static readonly List<JsonNode> Documents =
        [.. File.ReadLines($"{Folder}/documents.jsonl").Select(line => JsonNode.Parse(line))];

    private readonly TempFolder copy = new();
    private readonly TestServer server;

    public SignedWordsTests()
    {
        File.Copy(Path.Combine(Folder, SqliteDatabase.FileName), copy[SqliteDatabase.FileName]);
        server = new TestServer(null, ("Storage:Directory", copy.Path));
    }

    public async ValueTask DisposeAsync()
    {
        await server.DisposeAsync();
        copy.Dispose();
    }

    [Fact]
    public async Task What_was_signed_or_half_signed_keeps_every_word_in_every_language()
    {
        Assert.NotEmpty(Documents);
        foreach (var pinned in Documents)
        {
            var (mediator, language) = (Mediator((string)pinned["session"]), (string)pinned["language"]);

            Assert.Equal((string)pinned["word"], await WordTextAsync(mediator, language));
            Assert.Equal(
                (string)pinned["csv"], (await mediator.GetAsync($"session/agreement.csv?language={language}")).Text);
        }
    }

    [Fact]
    public async Task Every_case_keeps_its_sums_and_its_record_verifies()
    {
        foreach (var (name, session) in Sessions)
        {
            ReleasePromiseTests.AssertWithin(session["view"], await Mediator(name).ViewAsync(), name);
            await AssertVerifiesAsync(name);
        }
    }

    private static async Task<string> WordTextAsync(Client viewer, string language)
    {
        var file = await viewer.GetAsync($"session/agreement.docx?language={language}");
        using var word = WordprocessingDocument.Open(new MemoryStream(file.Bytes), isEditable: false);
        return string.Join('\n', word.MainDocumentPart.Document.Descendants<Paragraph>().Select(each => each.InnerText));
    }

    private async Task AssertVerifiesAsync(string name) =>
        Assert.Null(Verifier.Verify((await Mediator(name).GetAsync("session/record")).Bytes).Refusal);

    private Client Mediator(string name) => new(server.Address, (string)Sessions[name]["mediator"]);
}
