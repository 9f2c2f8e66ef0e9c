using System.Text;
using NegotiationApp.Web.CommandLine;

namespace Web.Tests;

public class RecordTests(TestServer server) : IClassFixture<TestServer>
{
    [Fact]
    public async Task The_verify_command_prints_the_fingerprint_that_the_parties_saw_and_names_a_changed_step()
    {
        var session = await Session.StartAsync(server.Address);
        var view = await session.PlayAsync();
        await session[First].MoveAsync(new Move { Kind = MoveKind.Sign, Name = "Ada", Revision = (int)view["revision"] });
        var record = await session[Second].GetAsync("session/record");

        var (status, output) = await VerifyAsync(record.Json.ToJsonString(new() { WriteIndented = true }));
        var (badStatus, badOutput) = await VerifyAsync(record.Text.Replace("Item 2", "Item 9", StringComparison.Ordinal));

        Assert.Equal((0, 1, 1), (status, badStatus, (await VerifyAsync("{}")).Status));
        Assert.All([(string)view["fingerprint"], "envyFree", "Ada (signed)", "private answers"], part => Assert.Contains(part, output));
        Assert.Contains("first bad step is step 1:", badOutput);
        Assert.Equal(record.Text, (await session.Mediator.GetAsync("session/record")).Text);
        Assert.All(["verdict", "prompt", "tiers", "digest"], secret => Assert.DoesNotContain(secret, record.Text, StringComparison.OrdinalIgnoreCase));
    }

    private async Task<(int Status, string Output)> VerifyAsync(string record)
    {
        var file = Path.Combine(server.Directory, "record.json");
        await File.WriteAllTextAsync(file, record, Encoding.UTF8);
        using var output = new StringWriter();
        return (await Commands.RunAsync(["verify", file], output), output.ToString());
    }
}
