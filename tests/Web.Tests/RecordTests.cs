using System.Text;
using NegotiationApp.Server.CommandLine;

namespace Web.Tests;

public class RecordTests(TestServer server) : IClassFixture<TestServer>
{
    [Fact]
    public async Task The_verify_command_prints_the_fingerprint_that_the_parties_saw_and_names_a_changed_step()
    {
        var session = await Session.StartAsync(server.Address);
        var view = await session.PlayAsync();
        await session[First]
            .MoveAsync(new Move { Kind = MoveKind.Sign, Name = "Ada", Revision = (int)view["revision"] });
        var record = await session[Second].GetAsync("session/record");

        var (status, output) = await VerifyAsync(record.Json.ToJsonString(new() { WriteIndented = true }));
        var (badStatus, badOutput) =
            await VerifyAsync(record.Text.Replace("Item 2", "Item 9", StringComparison.Ordinal));

        Assert.Equal((0, 1, 1), (status, badStatus, (await VerifyAsync("{}")).Status));
        Assert.All(
            [(string)view["fingerprint"], "envyFree", "Ada (signed)", "private answers"],
            part => Assert.Contains(part, output));
        Assert.Contains("first bad step is step 1:", badOutput);
        Assert.Equal(record.Text, (await session.Mediator.GetAsync("session/record")).Text);
        Assert.All(["verdict", "prompt", "tiers", "digest"], secret =>
            Assert.DoesNotContain(secret, record.Text, StringComparison.OrdinalIgnoreCase));
    }

    [Fact]
    public async Task The_verify_command_passes_every_released_record()
    {
        var records = Directory.GetFiles(Needs.RepoFile("tests/Released"), "*record*.json", SearchOption.AllDirectories);

        Assert.NotEmpty(records);
        foreach (var record in records)
        {
            Assert.True((await VerifyAsync(await File.ReadAllTextAsync(record))).Status == 0, record);
        }
    }

    [Fact]
    public async Task The_verify_command_passes_a_record_that_stops_in_any_phase()
    {
        var stops = (
            from story in Stories.All
            from state in story.History
            select (Story: story, State: state))
            .DistinctBy(stop => (stop.State.Phase, stop.State.Outcome?.Kind, stop.State.Parts.All.IsEmpty))
            .ToList();

        Assert.Equal(Enum.GetValues<Phase>(), stops.Select(stop => stop.State.Phase).Distinct().Order());
        foreach (var (story, state) in stops)
        {
            var record = Table.RecordOf(state.Id, story.Steps.Take(state.Version), state.Fingerprint);
            var (status, output) = await VerifyAsync(Encoding.UTF8.GetString(record));

            Assert.True(status == 0, $"{state.Phase}: {output}");
        }
    }

    [Theory]
    [InlineData("genuine", 0, "follow the rules")]
    [InlineData("forged-same-fingerprint", 1, "step 11: It holds “itemBrokenUp”")]
    [InlineData("forged-bids-without-consent", 1, "step 11: It holds “bidsOpened”")]
    public async Task Known_forgeries_are_refused(string name, int expected, string says)
    {
        var (status, output) =
            await VerifyAsync(await File.ReadAllTextAsync(Needs.RepoFile($"tests/Web.Tests/Records/{name}.json")));

        Assert.Equal(expected, status);
        Assert.Contains(says, output);
    }

    [Fact]
    public async Task Verify_takes_either_hash_and_says_when_the_record_goes_past_it_or_stops_short()
    {
        var table = new Table(Moves.Easy, Procedure.Guided).Play();
        var superseded = table.State.Fingerprint;
        table.Do(First, new Move { Kind = MoveKind.SuggestChange, Bundle = [1] }).Take(Second).Sign(First);
        var unsigned = table.Record();
        var signed = table.Sign(Second).Do(null, new Move { Kind = MoveKind.PostNote, Text = "Done." }).Record();

        (byte[] Record, string Hash, int Status, string Says)[] cases =
        [
            (signed, Hashes.Readable(table.State.ClosingHash), 0, "signatures are the same. The record goes on past it by 1 step,"),
            (signed, table.State.Fingerprint.ToUpperInvariant(), 0, "goes on past it by 3 steps"),
            (signed, superseded, 1, "goes on past that hash"),
            (unsigned, table.State.ClosingHash, 1, "stops short of it"),
            (signed, "abc", 1, "has 64 letters and digits"),
        ];

        foreach (var (record, hash, expected, says) in cases)
        {
            var (status, output) = await VerifyAsync(Encoding.UTF8.GetString(record), hash.Split(' '));
            Assert.Equal(expected, status);
            Assert.Contains(says, output);
            Assert.Contains($"Closing hash: {(record == signed ? table.State.ClosingHash : "none")}", output);
        }
    }

    private async Task<(int Status, string Output)> VerifyAsync(string record, params string[] hash)
    {
        var file = Path.Combine(server.Directory, "record.json");
        await File.WriteAllTextAsync(file, record, Encoding.UTF8);
        using var output = new StringWriter();
        return (await Commands.RunAsync(["verify", file, .. hash], output), output.ToString());
    }
}
