using static Simulation.Moves;

namespace Core.Tests;

public class CorrectionTests
{
    private static readonly Move TakeBack = new() { Kind = MoveKind.TakeBack };
    private static readonly Case Household = Families.Household(new Random(1), 10);

    [Theory]
    [InlineData("Guided")]
    [InlineData("Simplified")]
    public void A_deadlock_that_a_slip_proved_is_mended_by_taking_back_what_it_rests_on(string procedure)
    {
        // Only one split is fair. Ben first answers as if the first item outweighed the rest.
        var tastes = new Case(Taste.Adding(60, 20, 15), Taste.Adding(30, 25, 20));
        var table = new Table(tastes with { Second = tastes.First }, Enum.Parse<Procedure>(procedure)).Play();
        Assert.Equal(Phase.Deadlock, table.State.Phase);

        table.Players = ByParty.Each(party => new SimulatedParty(tastes, party));
        table.Do(Second, TakeBack with { AnswerId = Assert.Single(table.View(Second).Own.RestsOn) }).Play();

        Assert.Equal(Bundle.Of(1), table.View().Outcome.Bundles.First);
    }

    [Fact]
    public void Any_answer_can_be_taken_back_at_any_moment_and_play_still_ends_rightly() => Oracle.ForSeeds(60, (random, seed) =>
    {
        var tastes = seed % 2 == 0 ? Families.Household(random, 6) : Families.Monotone(random, 5);
        Table New() => new(tastes, (Procedure)(seed % 3), seed, Hint.Stars, (Questions)(seed / 3 % 2));
        var stopAt = New().Play().State.Version - random.Next(4);
        var table = New().PlayUntil(t => t.State.Version >= stopAt);
        var party = random.TossCoin();

        foreach (var answer in table.View(party).Own.Answers.DistinctBy(answer => answer.Id).Where(_ => random.Next(2) == 0).Take(3))
        {
            table.Do(party, TakeBack with { AnswerId = answer.Id });
        }

        var outcome = table.Play().View().Outcome;
        Assert.True(outcome.Bundles is { } sides
            ? tastes.IsEnvyFree(sides.First, sides.Second)
            : outcome.Basis == FairnessBasis.WholeSplit || !tastes.CanSplit(table.View().Pile));
    });

    [Fact]
    public void The_others_learn_that_there_was_a_correction_but_not_which_and_a_signature_is_void()
    {
        Table Signed() => new Table(Easy, Procedure.Simplified).Play().Sign(Second);
        var own = Signed().View(First).Own;
        var corrections = own.Answers.Select(answer => TakeBack with { AnswerId = answer.Id });

        var seen =
            Assert.Single(corrections.Select(move => Signed().Do(First, move).SeenByOthersThan(First)).Distinct());

        Assert.Contains("answersCorrected", seen);
        Assert.Null(Signed().Do(First, TakeBack).View().Parties.Second.Signature);
        Assert.Equal(RefusalCode.SignedNoCorrection, Signed().Try(Second, TakeBack).Code);
    }

    [Fact]
    public void A_correction_that_leaves_the_split_standing_wins_no_other_split_and_no_other_coin()
    {
        var table = Short().Play();
        var before = table.View().Outcome;

        table.Do(First, new Move { Kind = MoveKind.ChangeRating });
        Assert.NotNull(table.View(First).Own.RatingDraft.Tiers);
        table.Do(First, table.Reply(First) with { Tiers = [[10, 9], [1, 2]] }).Play().Do(Second, TakeBack).Play();

        Assert.Equal(before, table.View().Outcome);
        Assert.Equal(Bundle.Of(9, 10), table.View(First).Own.Rating.Tiers[0]);
        Assert.Single(table.View().History.Timeline, happening => happening.What.Code is EventCode.CoinTossed);
    }

    [Fact]
    public void An_interrupted_proposal_is_made_again()
    {
        var table = Short().PlayUntil(t => t.View().Proposal is not null);
        var proposal = table.View().Proposal;

        table.Do(proposal.Proposer.Other(), TakeBack).PlayUntil(t => t.View().Proposal is not null);

        Assert.Equal(proposal, table.View().Proposal);
    }

    [Fact]
    public void Answers_taken_back_together_count_as_one_and_are_all_asked_again()
    {
        var table = Short().PlayUntil(played => played.View().Proposal is not null);
        var taken = table.View(First).Own.ShortAnswers.Take(3).ToList();

        taken.ForEach(answer => table.Do(First, TakeBack with { AnswerId = answer.Id }));

        Assert.Equal(2, table.View(First).Own.CorrectionsLeft);
        Assert.Subset(
            table.Play().View(First).Own.ShortAnswers.Select(answer => (answer.Bundle, answer.Rest)).ToHashSet(),
            taken.Select(answer => (answer.Bundle, answer.Rest)).ToHashSet());
    }

    [Fact]
    public void After_three_corrections_each_further_one_needs_the_other_party()
    {
        var table = Short().Play().Do(First, TakeBack).Play().Do(First, TakeBack).Play().Do(First, TakeBack).Play();
        Assert.Equal(
            (RefusalCode.TooManyCorrections, true),
            (table.Try(First, TakeBack).Code, table.View(Second).Own.CanTakeBack));

        table.Do(First, new Move { Kind = MoveKind.AskToCorrect }).Take(Second).Do(First, TakeBack).Play();

        Assert.Equal(RefusalCode.TooManyCorrections, table.Try(First, new Move { Kind = MoveKind.ChangeRating }).Code);
    }

    [Fact]
    public void A_side_can_be_called_not_enough_and_the_split_is_then_not_called_fair_even_with_no_corrections_left()
    {
        var table =
            new Table(Families.FlatPrices(new Random(2), 16), Procedure.Guided, 1, Hint.Amounts, Questions.Short)
            .Play();
        var first = table.View().Outcome.Bundles.First;
        Move NotEnough() => new() { Kind = MoveKind.ConfirmEnough, Enough = false, Revision = table.View().Revision };

        table.Do(First, NotEnough());
        Assert.Equal((null, false), (table.View().Outcome, table.State.KnowledgeOf(First).IsEnough(first)));

        var spent = Short().Play().Do(First, TakeBack).Play().Do(First, TakeBack).Play().Do(First, TakeBack).Play();
        var sides = spent.View().Outcome.Bundles;
        spent.Do(First, NotEnough() with { Revision = spent.View().Revision });
        Assert.Equal((OutcomeKind.Adjusted, sides), (spent.View().Outcome.Kind, spent.View().Outcome.Bundles));
    }

    private static Table Short() => new(Household, Procedure.Guided, 1, Hint.Stars, Questions.Short);
}
