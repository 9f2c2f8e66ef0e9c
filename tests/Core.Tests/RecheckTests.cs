using NegotiationApp.Core.Procedures.Guided;
using NegotiationApp.Core.Rounds;

namespace Core.Tests;

public class RecheckTests
{
    [Theory]
    [InlineData("Short", 1)]
    [InlineData("Whole", 1)]
    [InlineData("Short", 2)]
    public void No_single_wrong_tap_gives_the_house_away(string questions, int firstClaim) => Oracle.ForSeeds(4, (random, seed) =>
    {
        var tastes = Families.House(random, 8);
        var house = tastes.Everything.MaxBy(tastes.First.Of);
        Taste Dearer(Taste taste) =>
            Taste.Adding([.. tastes.Everything.Select(id => taste.Of(id) * (id == house ? 3 : 1))]);
        foreach (var table in WithEachSlip(
            new Case(Dearer(tastes.First), Dearer(tastes.Second), firstClaim), Enum.Parse<Questions>(questions), seed))
        {
            Assert.NotEqual(OutcomeKind.EnvyFree, table.View().Outcome.Kind);
        }
    });

    [Theory]
    [InlineData("Short")]
    [InlineData("Whole")]
    public void No_single_wrong_tap_makes_a_deadlock(string questions)
    {
        // Only one split is fair, so one wrong "no" would rule out all of them.
        var tastes = new Case(Taste.Adding(60, 20, 15), Taste.Adding(30, 25, 20));
        Assert.All(WithEachSlip(tastes, Enum.Parse<Questions>(questions), 1), table =>
            Assert.Equal(Bundle.Of(1), table.View().Outcome.Bundles?.First));
    }

    [Fact]
    public void An_answer_that_the_partys_own_evidence_supports_is_not_asked_again()
    {
        var apart = new Case(Taste.Adding(90, 80, 70, 60, 5, 4, 3, 2), Taste.Adding(2, 3, 4, 5, 60, 70, 80, 90));
        var table = new Table(apart, Procedure.Guided, 1, Hint.Amounts, Questions.Short).Play();
        Assert.Equal(OutcomeKind.EnvyFree, table.View().Outcome.Kind);
        Assert.All(table.State.Secrets, party => Assert.Empty(party.Checks));
    }

    [Fact]
    public void A_held_reply_is_never_made_to_a_later_proposal_of_the_same_round()
    {
        var table = new Table(Families.Household(new Random(2), 12), Procedure.Guided, 1, Hint.Amounts, Questions.Short)
            .PlayUntil(t => Parties.Both.Any(party => t.Prompt(party)?.Kind == MoveKind.Respond));
        var proposal = table.View().Proposal;
        var responder = proposal.Proposer.Other();
        var undercut = table.Reply(responder) with { Response = Response.Undercut, Take = [proposal.Bundle.First()] };
        table.Do(responder, undercut);
        Assert.NotNull(ReplyHeld.In(table.State, responder));

        // As after bids that were called off, which drop a proposal without ending its round.
        var later = new Proposed(proposal.Proposer, table.View().Pile - proposal.Bundle).ApplyTo(table.State);

        Assert.Null(ReplyHeld.In(later, responder));
    }

    [Theory]
    [InlineData(true, null, true)]
    [InlineData(false, true, true)]
    [InlineData(false, false, false)]
    public void A_doubtful_reply_stays_private_until_two_of_three_answers_agree(bool second, bool? third, bool stands)
    {
        var table = new Table(Families.Household(new Random(2), 12), Procedure.Guided, 1, Hint.Amounts, Questions.Short)
            .PlayUntil(t => Parties.Both.Any(party => t.Prompt(party)?.Kind == MoveKind.Respond));
        var responder = table.View().Proposal.Proposer.Other();
        table.Do(
            responder,
            table.Reply(responder) with
            {
                Response = Response.Undercut,
                Take = [table.View().Proposal.Bundle.First()],
            });
        foreach (var (deciding, same) in new[] { (false, second), (true, third) }.Where(answer => answer.Item2 is not null))
        {
            Assert.DoesNotContain(
                table.View().History.Timeline, happening => happening.What.Code is EventCode.ProposalUndercut);
            Assert.Equal(deciding, table.Prompt(responder).Check.Deciding);
            table.Do(
                responder, table.Reply(responder) with { Answer = same.Value ? Preferred.Bundle : Preferred.Rest });
        }

        Assert.Equal(stands, table.View().History.Timeline.Any(happening => happening.What.Code is EventCode.ProposalUndercut));
        Assert.Equal(
            stands ? null : MoveKind.Respond, table.View().Outcome is null ? table.Prompt(responder)?.Kind : null);
    }

    [Fact]
    public void Whatever_people_tap_their_standing_answers_never_contradict_each_other() => Oracle.ForSeeds(60, (random, seed) =>
    {
        var wild = Fallibility.Assumed with { Slips = 0.3, LooksEqual = 0.2 };
        var tastes = Families.Household(random, 3 + (seed % 4)) with { FirstClaim = 1 + (seed % 3 / 2) };
        var table = new Table(tastes, Procedure.Guided, seed, Hint.Stars, (Questions)(seed % 2), wild).Play();
        Assert.All(Parties.Both.Select(table.State.KnowledgeOf), knowledge =>
            Assert.DoesNotContain(
                knowledge.Sides(enough: true), side => knowledge.Sides(enough: false).Any(side.IsSubsetOf)));
    });

    /// <summary>The session played once for each answer in it, with that one answer the wrong way round.</summary>
    private static IEnumerable<Table> WithEachSlip(Case tastes, Questions questions, int seed)
    {
        for (var slipAt = 0; ; slipAt++)
        {
            var (table, taps) = (new Table(tastes, Procedure.Guided, seed, Hint.Stars, questions).Start(), 0);
            while (table.View().Outcome is null)
            {
                var party = table.Prompt(First) is null ? Second : First;
                var honest = table.Players[party].Reply(table.Prompt(party), table.View().Pile);
                if (taps++ != slipAt || table.Try(party, Opposite(honest)) is not null)
                {
                    table.Do(party, honest);
                }
            }

            if (taps <= slipAt)
            {
                yield break;
            }

            yield return table;
        }
    }

    private static Move Opposite(Move move) => move with
    {
        Answer = move.Answer is null ? null : move.Answer == Preferred.Bundle ? Preferred.Rest : Preferred.Bundle,
        Enough = !move.Enough,
        Response = move.Response is null ? null : move.Response == Response.Accept ? Response.Pass : Response.Accept,
    };
}
