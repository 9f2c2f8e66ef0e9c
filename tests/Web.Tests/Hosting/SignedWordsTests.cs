using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using NegotiationApp.Core.Records;
using NegotiationApp.Storage;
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

    [Fact]
    public async Task A_second_signature_under_todays_rules_changes_no_term_of_a_half_signed_document()
    {
        var halfSigned = Sessions.Where(each => each.Key.StartsWith("half-signed-", StringComparison.Ordinal));
        foreach (var (name, _) in halfSigned)
        {
            var before = await WordTextAsync(Mediator(name), "en");
            await SignAsync(name, (await Mediator(name).ViewAsync())["parties"][0]["signature"] is null ? 0 : 1);
            var after = await WordTextAsync(Mediator(name), "en");

            Assert.Contains("Signed by both parties", after);
            Assert.NotEmpty(Body(before));
            Assert.Equal(Body(before), Body(after));
            await AssertVerifiesAsync(name);
        }

        static IEnumerable<string> Body(string text) => text.Replace("Value (draft)", "Value", StringComparison.Ordinal)
            .Split('\n')
            .SkipWhile(line => line != "Parties")
            .TakeWhile(line => line != "Signatures");
    }

    [Theory]
    [InlineData("open-correction-ignored", "awarded sidePayment")]
    [InlineData("open-bids-confirmed", "price awarded credit")]
    [InlineData("open-pension-traded", "price awarded credit sidePayment")]
    public async Task An_open_case_keeps_its_sums_as_entries_and_a_later_correction_counts(string name, string reasons)
    {
        var before = (await Mediator(name).ViewAsync())["soFar"];
        var mortgage = new ItemDraft("Mortgage", -230_010, PartOf: 1);
        await Seat(name, 0).MoveAsync(new Move { Kind = MoveKind.SuggestEdit, Item = 2, Draft = mortgage });
        var waiting = (int)(await Mediator(name).ViewAsync())["suggestion"]["id"];
        await Seat(name, 1).MoveAsync(new Move { Kind = MoveKind.AnswerSuggestion, Suggestion = waiting, Agree = true });
        var after = (await Mediator(name).ViewAsync())["soFar"];

        Assert.Equal(reasons.Split(' '), before["entries"].AsArray().Select(entry => (string)entry["reason"]));
        Assert.Equal((decimal)before["owed"]["amount"] - 5, (decimal)after["owed"]["amount"]);
        await AssertVerifiesAsync(name);
    }

    [Fact]
    public async Task The_words_are_stored_at_the_first_signature_and_are_served_from_there()
    {
        const string Name = "open-bids-confirmed";
        await SignAsync(Name, 0);
        await using (var db = server.Services.GetRequiredService<Database>().Open())
        {
            // As if an earlier release had worded it otherwise.
            var stored = await db.SignedWords.ExecuteUpdateAsync(
                set => set.SetProperty(row => row.Json, row => row.Json.Replace("Mortgage", "Old wording")));
            Assert.Equal(Words.All.Count, stored);
        }

        await SignAsync(Name, 1);

        foreach (var words in Words.All)
        {
            var text = await WordTextAsync(Mediator(Name), words.Language);
            Assert.Contains("Old wording", text);
            Assert.Contains(words.Say("Closing hash"), text);
            Assert.DoesNotContain("Mortgage", text);
        }
    }

    private async Task SignAsync(string name, int party)
    {
        var revision = (int)(await Mediator(name).ViewAsync())["revision"];
        await Seat(name, party).MoveAsync(new Move { Kind = MoveKind.Sign, Name = "A name", Revision = revision });
    }

    private Client Seat(string name, int party) => new(server.Address, (string)Sessions[name]["seats"][party]);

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
