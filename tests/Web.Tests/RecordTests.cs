using System.Text;
using System.Text.Json;
using NegotiationApp.Core.Records;
using NegotiationApp.Core.Settlement;
using NegotiationApp.Storage.Tables;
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

    [Fact]
    public void Every_story_verifies() => Assert.All(Stories.All, story => Assert.Null(Verifier.Verify(RecordOf(story, happened => happened)).Refusal));

    [Fact]
    public void The_chain_does_not_depend_on_a_private_answer()
    {
        string HeadAfter(Preferred answer)
        {
            var table = new Table(Families.FlatPrices(new Random(1), 8), Procedure.Guided).Start();
            return table.Do(First, table.Reply(First) with { Answer = answer }).Do(Second, new Move { Kind = MoveKind.End }).State.Fingerprint;
        }

        Assert.Equal(HeadAfter(Preferred.Bundle), HeadAfter(Preferred.Rest));
    }

    [Theory]
    [InlineData("out of turn")]
    [InlineData("not inside its proposal")]
    [InlineData("placed exactly once")]
    [InlineData("not the split that the moves led to")]
    [InlineData("unknown or malformed")]
    public void A_forgery_with_a_sound_chain_is_caught_by_the_rules(string fault)
    {
        var forged = RecordOf(Stories.All[5], happened => (fault, happened) switch
        {
            ("out of turn", ProposalUndercut e) => e with { Responder = e.Responder.Other() },
            ("not inside its proposal", ProposalUndercut e) => e with { Take = Bundle.Of(1, 2, 3, 4) },
            ("placed exactly once", OutcomeReached e) => new OutcomeReached(e.Outcome with { Bundles = e.Outcome.Bundles.Map(side => side.With(1)) }),
            ("not the split that the moves led to", OutcomeReached e) => new OutcomeReached(e.Outcome with { Bundles = new(e.Outcome.Bundles.Second, e.Outcome.Bundles.First) }),
            ("unknown or malformed", OutcomeReached) => new OutcomeReached(new Outcome(OutcomeKind.Deadlock) { StickingItem = 99 }),
            _ => happened,
        });

        Assert.Matches($"step {Stories.All[5].State.Version}: .*{fault}", Verifier.Verify(forged).Refusal.Message);
    }

    /// <summary>A story's record, with its events changed at will and its chain made anew.</summary>
    private static byte[] RecordOf(Table story, Func<SessionEvent, SessionEvent> change)
    {
        var (head, steps) = (Chain.Start(story.State.Id), new List<RecordStep>());
        foreach (var step in story.Steps.Where(step => step.Hash is not null).Select(step => step with { Events = [.. step.Events.Select(change)] }))
        {
            steps.Add(StepRow.From(story.State.Id, step with { Hash = head = Chain.After(head, step) }).ToRecordStep());
        }

        return JsonSerializer.SerializeToUtf8Bytes(new PublicRecord(1, story.State.Id, story.State.Fingerprint, steps), JsonSerializerOptions.Web);
    }

    private async Task<(int Status, string Output)> VerifyAsync(string record)
    {
        var file = Path.Combine(server.Directory, "record.json");
        await File.WriteAllTextAsync(file, record, Encoding.UTF8);
        using var output = new StringWriter();
        return (await Commands.RunAsync(["verify", file], output), output.ToString());
    }
}
