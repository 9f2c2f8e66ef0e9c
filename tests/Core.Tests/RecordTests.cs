using static Simulation.Moves;

namespace Core.Tests;

public class RecordTests
{
    [Fact]
    public void Every_story_verifies() =>
        Assert.All(Stories.All, story => Assert.Null(Verifier.Verify(story.Record()).Refusal));

    [Fact]
    public void Whatever_play_allows_verifies() => Oracle.ForSeeds(150, (_, seed) =>
        Assert.Null(Verifier.Verify(new Wanderer(seed).Wander(200).Record()).Refusal?.Message));

    [Fact]
    public void The_chain_does_not_depend_on_a_private_answer()
    {
        string HeadAfter(Preferred answer)
        {
            var table = new Table(Families.FlatPrices(new Random(1), 8), Procedure.Guided).Start();
            return table.Do(First, table.Reply(First) with { Answer = answer })
                .Do(Second, new Move { Kind = MoveKind.End }).State.Fingerprint;
        }

        Assert.Equal(HeadAfter(Preferred.Bundle), HeadAfter(Preferred.Rest));
    }

    [Theory]
    [InlineData("the proposer undercuts", "out of turn")]
    [InlineData("the undercut takes everything", "takes only items of the proposed side")]
    [InlineData("an item is on both sides", "not an outcome that the moves led to")]
    [InlineData("the sides are swapped", "not an outcome that the moves led to")]
    [InlineData("a payment is added", "not an outcome that the moves led to")]
    [InlineData("a third party undercuts", "unknown or malformed")]
    public void A_forgery_with_a_sound_chain_is_caught_by_the_rules(string forgery, string fault)
    {
        SessionEvent Forge(SessionEvent happened) => (forgery, happened) switch
        {
            ("the proposer undercuts", ProposalUndercut e) => e with { Responder = e.Responder.Other() },
            ("a third party undercuts", ProposalUndercut e) => e with { Responder = (Party)7 },
            ("the undercut takes everything", ProposalUndercut e) => e with { Take = Bundle.Of(1, 2, 3, 4) },
            ("an item is on both sides", OutcomeReached { Outcome: var o }) =>
                new OutcomeReached(o with { Bundles = o.Bundles.Map(side => side.With(1)) }),
            ("the sides are swapped", OutcomeReached { Outcome: var o }) =>
                new OutcomeReached(o with { Bundles = new(o.Bundles.Second, o.Bundles.First) }),
            ("a payment is added", OutcomeReached { Outcome: var o }) =>
                new OutcomeReached(o with { Payment = new(First, 5) }),
            _ => happened,
        };

        var story = Stories.Undercut();
        var steps = story.Steps.Select(step => step with { Events = [.. step.Events.Select(Forge)] });

        Assert.Matches(
            $"step {story.State.Version}: .*{fault}", Verifier.Verify(Table.RecordOf(story.State.Id, steps, null)).Refusal.Message);
    }

    [Fact]
    public void After_a_split_only_what_leaves_it_alone_can_be_appended()
    {
        var settled = new Table(Easy, Procedure.Guided).Play();
        var everyKind =
            Stories.All.SelectMany(story => story.Steps).SelectMany(step => step.Events).OfType<PublicEvent>();

        var passed = everyKind.Where(happened =>
        {
            var appended = new Step(settled.State.Version + 1, settled.State.At, null, [happened]);
            return !Verifier.Verify(Table.RecordOf(settled.State.Id, [.. settled.Steps, appended], settled.State.Fingerprint)).Refused;
        });

        Assert.Equal(
            [
                "AdviserAdded", "DeletionAnnounced", "DeletionConsented", "DueDateSet", "LinkReplaced", "MediatorLinkReplaced",
                "MediatorNamed", "NotePosted", "OpeningConsented", "PauseSet", "Signed", "TradingBegan",
            ],
            passed.Select(happened => happened.GetType().Name).Distinct().Order(StringComparer.Ordinal));
    }
}
