using System.ComponentModel;
using System.Reflection;
using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using NegotiationApp.Core.Records;
using NegotiationApp.Storage;
using NegotiationApp.Storage.Sqlite;

namespace Web.Tests.Hosting;

/// <summary>
/// What each release stored or promised, pinned. With PIN=1 these tests write the folder of the current format:
/// its two listings afresh, and its stored sessions if it has none. The folder of an earlier format is never written.
/// </summary>
public class ReleasePromiseTests(TestServer server) : IClassFixture<TestServer>
{
    private static readonly string Released = Needs.RepoFile("tests/Released");
    private static readonly string Current = Path.Combine(Released, $"format-{EventJson.FormatVersion}");
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true, NewLine = "\n" };

    // A view works these out afresh, so they must be there, but may change in value.
    private static readonly string[] Advice = ["canTakeBack", "canLookForBetter", "expectedQuestions", "waysOut"];

    private static bool Pinning => Environment.GetEnvironmentVariable("PIN") == "1";

    [Fact]
    public async Task The_OpenAPI_document_is_the_pinned_one_and_keeps_all_that_earlier_ones_held()
    {
        var document = (await new Client(server.Address).GetAsync("/openapi/v1.json")).Json;
        AssertPinned("openapi.json", document.ToJsonString(Indented));
        Assert.All(
            Listings("openapi.json"),
            earlier => Assert.Empty(Leaves(JsonNode.Parse(earlier)).Except(Leaves(document))));
    }

    [Fact]
    public void The_public_CSharp_surface_is_the_pinned_one_and_keeps_all_that_earlier_ones_held()
    {
        var product = Directory.GetFiles(AppContext.BaseDirectory, "NegotiationApp.*.dll").Select(Assembly.LoadFrom);

        // Razor makes every component public. Only those that format 3 released are offered to programs.
        var released = File.ReadLines(Path.Combine(Released, "format-3", "public-surface.txt")).ToHashSet();
        var offered = product.SelectMany(assembly => assembly.GetExportedTypes()).Where(type =>
            released.Contains(type.FullName)
            || type.GetCustomAttribute<EditorBrowsableAttribute>()?.State != EditorBrowsableState.Never);
        var surface = offered.SelectMany(type => type
            .GetMembers(BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly)
            .Where(member => member is not MethodBase { IsSpecialName: true })
            .Select(member => $"{type.FullName}: {member}").Prepend(type.FullName));

        AssertPinned("public-surface.txt", string.Join('\n', surface.Order(StringComparer.Ordinal)));
        Assert.All(
            Listings("public-surface.txt"), earlier => Assert.Empty(earlier.TrimEnd().Split('\n').Except(surface)));
    }

    [Fact]
    public async Task What_each_release_stored_opens_and_replays_unchanged()
    {
        var database = Path.Combine(Current, SqliteDatabase.FileName);
        await (Pinning && !File.Exists(database) ? WriteAsync(Current) : Task.CompletedTask);
        Assert.True(File.Exists(database));

        foreach (var release in Directory.GetDirectories(Released))
        {
            using var copy = new TempFolder();
            File.Copy(Path.Combine(release, SqliteDatabase.FileName), copy[SqliteDatabase.FileName]);
            await using var opened = new TestServer(null, ("Storage:Directory", copy.Path));
            foreach (var line in File.ReadLines(Path.Combine(release, "answers.jsonl")).Select(line => JsonNode.Parse(line)))
            {
                AssertWithin(
                    line["answer"],
                    (await new Client(opened.Address, (string)line["token"]).GetAsync((string)line["path"]))
                        .Expect(HttpStatusCode.OK),
                    $"{line["token"]} {line["path"]}");
            }

            Assert.Equal(
                StoredStories.Photo,
                (await new Client(opened.Address, "00000001-First").GetAsync($"session/photos/{Stories.Photo}")).Bytes);
            Assert.All(Directory.GetFiles(release, "record-*.json"), record =>
                Assert.Null(Verifier.Verify(File.ReadAllBytes(record)).Refusal));

            // A session that was left half way can be played on.
            await new Client(opened.Address, "00000006-First").MoveAsync(new Move { Kind = MoveKind.End });
            Assert.Null(Verifier.Verify((await new Client(opened.Address, "00000006-Mediator").GetAsync("session/record")).Bytes).Refusal);
        }
    }

    private static IEnumerable<string> Listings(string name) =>
        Directory.GetFiles(Released, name, SearchOption.AllDirectories).Select(File.ReadAllText);

    /// <summary>Every value with its path. Places in arrays do not count, so that an enum may gain a member.</summary>
    private static IEnumerable<string> Leaves(JsonNode node) => node switch
    {
        JsonObject fields => fields.SelectMany(field => Leaves(field.Value).Select(leaf => $"{field.Key}/{leaf}")),
        JsonArray elements => elements.SelectMany(Leaves),
        _ => [node?.ToJsonString()],
    };

    private static void AssertPinned(string name, string actual)
    {
        if (Pinning)
        {
            Directory.CreateDirectory(Current);
            File.WriteAllText(Path.Combine(Current, name), actual + "\n");
        }

        Assert.Equal(File.ReadAllText(Path.Combine(Current, name)), actual + "\n");
    }

    /// <summary>A later release may add fields, but must keep every one.</summary>
    internal static void AssertWithin(JsonNode pinned, JsonNode actual, string where)
    {
        switch (pinned, actual)
        {
            case (JsonObject fields, JsonObject now):
                fields.Where(field => !Advice.Contains(field.Key) || !now.ContainsKey(field.Key)).ToList()
                    .ForEach(field =>
                        AssertWithin(
                            field.Value,
                            now.ContainsKey(field.Key) ? now[field.Key] : "missing",
                            $"{where}.{field.Key}"));
                break;
            case (JsonArray elements, JsonArray now) when elements.Count == now.Count:
                elements.Zip(now)
                    .Index()
                    .ToList()
                    .ForEach(pair => AssertWithin(pair.Item.First, pair.Item.Second, $"{where}[{pair.Index}]"));
                break;
            default:
                Assert.True(
                    JsonNode.DeepEquals(pinned, actual),
                    $"{where} was {pinned?.ToJsonString()}, and is {actual?.ToJsonString()}.");
                break;
        }
    }

    private static async Task WriteAsync(string folder)
    {
        await using var fresh = new TestServer();
        Directory.CreateDirectory(folder);
        var desk = (string)(await new Client(fresh.Address).PostAsync("desks")).Json["token"];
        List<(string Token, string Path)> asked = [(desk, "desk/cases")];
        foreach (var (at, story) in Stories.All.Index())
        {
            await StoredStories.WriteAsync(fresh.Services.GetRequiredService<SessionStore>(), story);
            var tokens = StoredStories.Viewers.Select(viewer => StoredStories.Token(story.State.Id, viewer)).ToList();
            await new Client(fresh.Address, desk).PostAsync("desk/cases", new { mediatorToken = tokens[^1] });
            await File.WriteAllBytesAsync(
                Path.Combine(folder, $"record-{at + 1}.json"),
                (await new Client(fresh.Address, tokens[0]).GetAsync("session/record")).Bytes);
            asked.AddRange(tokens.SelectMany(token => new[] { (token, "session"), (token, "session/events") }));
            asked.AddRange(story.Steps
                .Where(step => step.Hash is not null && story.State.Items.Count < 50)
                .Select(step => (tokens[step.Version % 3], $"session/replay/{step.Version}")));
        }

        var lines = await Task.WhenAll(asked.Select(async each =>
            new JsonObject
            {
                ["token"] = each.Token,
                ["path"] = each.Path,
                ["answer"] =
                    (await new Client(fresh.Address, each.Token).GetAsync(each.Path)).Expect(HttpStatusCode.OK),
            }.ToJsonString()));
        await File.WriteAllLinesAsync(Path.Combine(folder, "answers.jsonl"), lines);
        await fresh.Services.GetRequiredService<Writer>().RunAsync(db => db.DataProtectionKeys.ExecuteDeleteAsync());
        SqliteBackup.Write(
            Path.Combine(fresh.Directory, SqliteDatabase.FileName), Path.Combine(folder, SqliteDatabase.FileName));
    }
}
