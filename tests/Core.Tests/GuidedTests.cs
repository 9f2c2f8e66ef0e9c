using NegotiationApp.Core.Search;

namespace Core.Tests;

public class GuidedTests
{
    [Fact]
    public void Every_tiny_pile_ends_as_brute_force_says()
    {
        foreach (var (seed, tastes) in Oracle.AllAdding(1, 3).Concat(Oracle.AllAdding(2, 3)).Concat(Oracle.AllAdding(3, 2)).Index())
        {
            Oracle.Agrees(tastes, new Table(tastes, Procedure.Guided, seed).Play());
        }
    }

    [Fact]
    public void Any_monotone_preferences_end_as_brute_force_says_with_any_rating() => Oracle.ForSeeds(120, (random, seed) =>
    {
        var tastes = Families.Monotone(random, 2 + (seed % 5));
        tastes = seed % 3 == 0 ? tastes with { Second = tastes.First } : tastes;
        Oracle.Agrees(tastes, new Table(tastes, Procedure.Guided, seed, (Hint)(seed % 4)).Play());
    });

    [Fact]
    public void A_misleading_rating_costs_questions_but_never_the_guarantee() => Oracle.ForSeeds(10, (random, seed) =>
    {
        var tastes = Families.Household(random, 7);
        var table = new Table(tastes, Procedure.Guided, seed).Confirm();
        table.Do(
            First,
            table.Reply(First) with
            {
                Amounts = [.. tastes.Everything.Select(id => new ItemAmount(id, 1_000_000 / tastes.First.Of(id)))],
            });
        Oracle.Agrees(tastes, table.Play());
    });

    [Theory]
    [InlineData(30, 12, 0.9)]
    [InlineData(200, 2, 0.8)]
    public void A_large_pile_is_split_well_in_a_handful_of_questions(int size, int cases, double leastQuality)
    {
        var (questions, quality) = (0, 0.0);
        Oracle.ForSeeds(cases, (random, seed) =>
        {
            var tastes = Families.Household(random, size);
            var table = new Table(tastes, Procedure.Guided, seed).Play();
            var sides = table.View().Outcome.Bundles;
            Assert.True(tastes.IsEnvyFree(sides.First, sides.Second));
            (questions, quality) =
                (questions + table.Players.Sum(player => player.Questions), quality + new Baselines(tastes).Quality(sides));
        });
        Assert.InRange(questions / (2.0 * cases), 1, 10);
        Assert.InRange(quality / cases, leastQuality, 1);
    }

    [Fact]
    public void One_item_that_outweighs_the_rest_is_found_early() => Oracle.ForSeeds(8, (random, seed) =>
    {
        var tastes = Families.House(random, 30);
        var table = new Table(tastes, Procedure.Guided, seed, seed % 2 == 0 ? Hint.Stars : Hint.None).Play();
        Assert.Equal(tastes.Everything.MaxBy(tastes.First.Of), table.View().Outcome.StickingItem);
        Assert.All(table.Players, player => Assert.InRange(player.Questions, 1, 12));
    });

    [Fact]
    public void Whether_any_split_is_open_is_decided_exactly() => Oracle.ForSeeds(400, (random, _) =>
    {
        var pile = Bundle.Of(Enumerable.Range(1, random.Next(1, 8)));
        var notEnough = ByParty.Each<IReadOnlyList<Bundle>>(_ =>
            [.. Enumerable.Range(0, random.Next(12)).Select(_ => Bundle.Of(pile.Where(_ => random.Next(5) < 3)))]);
        var open = Case.Subsets(pile)
            .Where(side => !notEnough.First.Any(side.IsSubsetOf) && !notEnough.Second.Any((pile - side).IsSubsetOf))
            .ToList();

        var found = new OpenSplits(pile, notEnough).Find(Bundle.Empty);

        Assert.True(found is null ? open.Count == 0 : open.Contains(found));
    });

    [Fact]
    public void A_pass_hands_the_proposal_to_the_other_party()
    {
        var (table, responder) = AtAProposal(t =>
            t.State.KnowledgeOf(t.View().Proposal.Proposer.Other())
                .Judge(t.View().Pile - t.View().Proposal.Bundle) is null);

        table.Do(responder, table.Reply(responder) with { Response = Response.Pass }).Insist(responder);

        Assert.Equal((2, responder), (table.View().Round, table.State.Play.Turn));
    }

    [Fact]
    public void An_undercut_of_ones_own_making_is_put_to_the_proposer_and_cannot_be_repeated()
    {
        static Bundle TakeOf(Table t) => t.View().Proposal.Bundle.Without(t.View().Proposal.Bundle.Last());
        var (table, responder) =
            AtAProposal(t => Parties.Both.All(party => t.State.KnowledgeOf(party).Judge(TakeOf(t)) is null));
        var (take, proposal) = (TakeOf(table), table.View().Proposal.Bundle);

        table.Do(responder, table.Reply(responder) with { Response = Response.Undercut, Take = [.. take] })
            .Insist(responder);
        Assert.Equal(table.View().Pile - take, table.Prompt(responder.Other()).Bundle);
        table.Do(responder.Other(), table.Reply(responder.Other()) with { Answer = Preferred.Rest });
        Assert.Contains(table.View().History.Timeline, happening => happening.What.Code is EventCode.UndercutTurnedDown);

        table.Apply(decision =>
        {
            decision.Emit(new NothingProposed(responder));
            Responses.Offer(decision, responder.Other(), proposal, []);
            return null;
        });
        Assert.Contains(
            "already turned down",
            table.Try(responder, table.Reply(responder) with { Response = Response.Undercut, Take = [.. take] }).Message);
    }

    [Fact]
    public void A_partys_private_questions_do_not_depend_on_the_others_rating()
    {
        var tastes = Families.Household(new Random(1), 12);
        Bundle AskedOfSecond(Hint hint)
        {
            var state = new Table(tastes, Procedure.Guided, 1, hint).Confirm().Answer(First).State;
            var skip = new Move { Kind = MoveKind.RateItems, PromptId = state.Secrets[Second].Prompt.Id, Skip = true };
            return state.Evolve(MoveDispatcher.Decide(state, Second, skip, state.At, new Random(2)).Value).Secrets[Second].Prompt.Bundle;
        }

        Assert.Single(Enum.GetValues<Hint>().Select(AskedOfSecond).Distinct());
    }

    [Fact]
    public void A_malformed_rating_is_refused()
    {
        var table = new Table(Families.Ties(new Random(1), 3), Procedure.Guided).Confirm();
        var reply = table.Reply(First);
        Move[] moves =
        [
            reply,
            reply with { Tiers = [[1], [1]] },
            reply with { Tiers = [[9]] },
            reply with { Tiers = [null] },
            reply with { Amounts = [new(1, -1)] },
            reply with { Skip = true, Tiers = [] },
        ];

        Assert.All(moves, move => Assert.Equal(RefusalKind.Invalid, table.Try(First, move).Kind));
    }

    private static (Table, Party Responder) AtAProposal(Func<Table, bool> suits)
    {
        var table = Enumerable.Range(0, 30)
            .Select(seed =>
                new Table(Families.FlatPrices(new Random(seed), 20), Procedure.Guided, seed).PlayUntil(t =>
                    t.State.Secrets.Any(party => party.Prompt?.Kind == MoveKind.Respond)))
            .First(suits);
        return (table, table.View().Proposal.Proposer.Other());
    }
}
