using static Simulation.Moves;

namespace Core.Tests;

public class ShortQuestionTests
{
    private static readonly Move AskMore = new() { Kind = MoveKind.AskMore };
    private static readonly Case Household = Families.Household(new Random(1), 12);

    [Theory]
    [InlineData(1, 1)]
    [InlineData(3, 2)]
    public void Any_monotone_preferences_end_as_brute_force_says(int first, int second) => Oracle.ForSeeds(60, (random, seed) =>
    {
        var tastes = Families.Monotone(random, 1 + (seed % 6)) with { FirstClaim = first, SecondClaim = second };
        var table = Short(tastes, seed, (Hint)(seed % 4)).Play();
        Oracle.Agrees(tastes, table);
        Assert.All(Prompts(table).Where(prompt => prompt.Short is true), prompt =>
        {
            Assert.Equal(MoveKind.Compare, prompt.Kind);
            Assert.All([prompt.Bundle.Count, prompt.Rest.Count], size => Assert.InRange(size, 1, 3));
            Assert.True((prompt.Bundle ^ prompt.Rest).Count == prompt.Bundle.Count + prompt.Rest.Count);
            Assert.NotEqual(tastes.Everything, prompt.Bundle | prompt.Rest);
        });
    });

    [Fact]
    public void Questions_are_whole_unless_short_ones_are_asked_for() =>
        Assert.DoesNotContain(Prompts(new Table(Household, Procedure.Guided).Play()), prompt => prompt.Short is true);

    [Fact]
    public void Short_answers_are_never_refused_and_never_decide_what_is_enough() => Oracle.ForSeeds(10, (random, seed) =>
    {
        var tastes = Families.Household(random, 7);
        var table = Short(tastes, seed).Start();
        while (table.Prompt(First) is { Short: true })
        {
            table.Do(First, table.Reply(First) with { Answer = (Preferred)random.Next(3) });
        }

        Assert.Empty(table.State.Secrets[First].Answers);
        Oracle.Agrees(tastes, table.Play());
    });

    [Fact]
    public void People_who_err_get_a_better_split_from_short_questions_than_from_whole_ones()
    {
        double Quality(Questions questions) => Enumerable.Range(0, 40).Average(seed =>
        {
            var tastes = Families.Household(new Random(seed), 30);
            var table = new Table(tastes, Procedure.Guided, seed, Hint.Stars, questions, Fallibility.Assumed).Play();
            return table.View().Outcome.Bundles is { } sides ? new Baselines(tastes).Quality(sides) : (double?)null;
        }).Value;

        Assert.InRange(Quality(Questions.Short), Quality(Questions.Whole) + 0.02, 1);
    }

    [Fact]
    public void Someone_who_has_said_less_is_asked_more()
    {
        int Asked(Hint hint) =>
            Short(Families.Household(new Random(1), 30), hint: hint)
                .PlayUntil(t => t.State[First].Ready).State.Secrets[First].Inquiry.Asked;
        Assert.InRange(Asked(Hint.None), Asked(Hint.Amounts) + 5, 40);
    }

    [Fact]
    public void The_last_question_is_announced_and_a_few_more_can_be_asked_for_then_or_while_waiting()
    {
        var table = Short(Household).Start();
        Assert.Equal(RefusalKind.Conflict, table.Try(First, AskMore).Kind);

        table.PlayUntil(t => t.View(First).Own.CanAskMore);
        var last = table.Prompt(First);
        table.Do(First, AskMore);
        Assert.Equal((1, 6, last.Bundle), (last.Remaining, table.Prompt(First).Remaining, table.Prompt(First).Bundle));

        var answered = table.State.Secrets[First].ShortAnswers.Count;
        table.PlayUntil(t => t.Prompt(First) is null).Do(First, AskMore).PlayUntil(t => t.Prompt(First) is null);
        Assert.Equal(answered + 11, table.State.Secrets[First].ShortAnswers.Count);
        Assert.Equal(
            RefusalKind.Conflict, table.PlayUntil(t => t.State.Phase != Phase.Questions).Try(First, AskMore).Kind);
    }

    [Fact]
    public void A_short_answer_can_be_taken_back_and_is_asked_again()
    {
        var table = Short(Household).PlayUntil(t => t.State.Secrets[First].ShortAnswers.Count == 1);
        var asked = table.Prompt(First);
        table.Answer(First).Do(First, new Move { Kind = MoveKind.TakeBack });
        Assert.Equal(
            (asked.Bundle, asked.Rest, true),
            (table.Prompt(First).Bundle, table.Prompt(First).Rest, table.Prompt(First).Short));
        Assert.Single(table.View(First).Own.ShortAnswers);
    }

    [Fact]
    public void Short_answers_outlive_a_change_of_pile()
    {
        var table = Short(Families.House(new Random(1), 12)).Play();
        var before = table.State.Secrets[First].ShortAnswers;
        table.Agree(WayOut.SetAside);
        Assert.Equal(before, table.State.Secrets[First].ShortAnswers);
        Assert.Equal(
            before.Count
                + table.State.Secrets[First].Answers.Count
                + table.State.Secrets[First].Checks.Count, table.State.BeliefOf(First).Sites.Count);
    }

    [Fact]
    public void On_a_long_list_the_most_wanted_things_are_rated_again_among_themselves()
    {
        var table = Short(Families.Household(new Random(1), 30)).Start();
        var tiers = table.State.Secrets[First].Rating.Tiers;
        Assert.Equal(
            (true, tiers[0] | tiers[1] | tiers[2]), (table.Prompt(First).Favourites, table.Prompt(First).Items));
        Assert.True(table.Do(First, table.Reply(First) with { Skip = true }).Prompt(First).Short);
    }

    [Fact]
    public void A_close_split_brings_more_short_questions_and_nobody_is_shown_that_split()
    {
        var alike = Taste.Adding(50, 41, 33, 20, 14, 9, 6, 3);
        var tables = Enumerable.Range(1, 40)
            .Select(seed => Short(new Case(alike, alike), seed).PlayUntil(t => t.State.Phase == Phase.Proposals))
            .ToList();

        // Now and then the questions happen to leave no doubt.
        Assert.InRange(tables.Count(table => Parties.Both.Any(party => table.Prompt(party)?.Short is true)), 35, 40);
        Assert.All(tables, table => Assert.All(Parties.Both, party =>
            Assert.DoesNotContain(
                Viewing.EventsFor(table.State, table.Steps, party), seen => seen.Event is CloserLookBegan)));
    }

    [Fact]
    public void Neither_a_partys_questions_nor_the_help_with_them_depend_on_the_other_party()
    {
        string SeenBySecond(Hint hint)
        {
            var state = Short(Household, hint: hint)
                .Confirm()
                .PlayUntil(t => t.Prompt(First) is null).State with
            { Version = 99 };
            var rate = new SimulatedParty(Household, Second).Reply(state.Secrets[Second].Prompt, state.Play.Pile);
            var view = Viewing.ViewFor(
                state.Evolve(MoveDispatcher.Decide(state, Second, rate, state.At, new Random(2)).Value), Second);
            return Json(
                new object[] { view.Prompt, view.Own.Hunch.About(Bundle.Of(1, 2, 3), view.Pile - Bundle.Of(1, 2, 3)) });
        }

        Assert.Single(Enum.GetValues<Hint>().Select(SeenBySecond).Distinct());
    }

    private static Table Short(Case tastes, int seed = 1, Hint hint = Hint.Stars) =>
        new(tastes, Procedure.Guided, seed, hint, Questions.Short);

    private static IEnumerable<Prompt> Prompts(Table table) =>
        table.Steps.SelectMany(step => step.Events).OfType<Prompted>().Select(asked => asked.Prompt);
}
