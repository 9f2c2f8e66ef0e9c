using NegotiationApp.Core.Records;
using NegotiationApp.Storage.Sqlite;

namespace Web.Tests.Hosting;

/// <summary>
/// Sessions that the release of format 2 made, most of them signed with a sum that today's rules would not give.
/// </summary>
public sealed class EarlierSettlementTests : IAsyncDisposable
{
    private static readonly string Folder = Needs.RepoFile("tests/Released/format-2/settlements");
    private static readonly JsonNode Sessions = JsonNode.Parse(File.ReadAllText($"{Folder}/sessions.json"));

    private readonly TempFolder copy = new();
    private readonly TestServer server;

    public EarlierSettlementTests()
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
    public async Task What_was_signed_keeps_its_sums_its_hashes_its_record_and_its_wording()
    {
        foreach (var name in new[] { "change-undone", "shortfall-twice", "hundred-agreed", "flat-dropped", "house-unvalued" })
        {
            var seat = Seat(name, First);
            await AssertAsItWasAsync(name, "outcome", "fingerprint", "closingHash");
            Assert.Equal(
                File.ReadAllBytes($"{Folder}/{name}.record.json"), (await seat.GetAsync("session/record")).Bytes);
            Assert.Equal(Read($"{name}.csv"), (await seat.GetAsync("session/agreement.csv")).Text);
            Assert.Equal(Read($"{name}.de.csv"), (await seat.GetAsync("session/agreement.csv?language=de")).Text);
        }
    }

    [Fact]
    public async Task A_change_agreed_then_is_safe_from_a_correction_now_and_the_first_signature_holds()
    {
        var ada = Seat("unsigned-change", First);
        (await ada.TryAsync(new Move { Kind = MoveKind.ChangeRating })).Expect(HttpStatusCode.Conflict);

        var view = await ada.MoveAsync(
            new Move { Kind = MoveKind.Sign, Name = "Ada Ames", Revision = (int)(await ada.ViewAsync())["revision"] });

        Assert.Equal("signed", (string)view["phase"]);
        await AssertAsItWasAsync("unsigned-change", "outcome", "fingerprint");
        Assert.Null(Verifier.Verify((await ada.GetAsync("session/record")).Bytes).Refusal);
    }

    [Fact]
    public async Task A_session_left_after_its_bids_is_played_on_and_keeps_them()
    {
        var alike = Taste.Adding(0, 0, 1, 1, 1, 1, 1, 1);
        var seats = ByParty.Each(party => Seat("unsigned-bids", party));
        var session =
            new Session(null, seats, ByParty.Each(party => new SimulatedParty(new Case(alike, alike), party)));

        var outcome = (await session.PlayAsync())["outcome"];

        Assert.Equal(("envyFreeWithPayment", 97_500), ((string)outcome["kind"], (decimal)outcome["payment"]["amount"]));
        Assert.Null(Verifier.Verify((await seats.First.GetAsync("session/record")).Bytes).Refusal);
    }

    private static string Read(string file) =>
        System.Text.Encoding.UTF8.GetString(File.ReadAllBytes($"{Folder}/{file}"));

    private Client Seat(string name, Party party) => new(server.Address, (string)Sessions[name]["seats"][(int)party]);

    private async Task AssertAsItWasAsync(string name, params string[] fields)
    {
        var view = await Seat(name, First).ViewAsync();
        Assert.All(
            fields,
            field => Assert.True(JsonNode.DeepEquals(Sessions[name]["view"][field], view[field]), $"{name}: {field}"));
    }
}
