using static Simulation.Moves;

namespace Core.Tests;

public class MoveTests
{
    private static readonly Case Tastes = new(Taste.Adding(5, 4, 3, 1), Taste.Adding(1, 3, 4, 6));
    private static readonly Move TakeBack = new() { Kind = MoveKind.TakeBack };

    private readonly Table table = new Table(Tastes, Procedure.Simplified).Start();

    [Fact]
    public void The_same_move_twice_counts_once_and_a_different_reply_is_refused()
    {
        var move = table.Reply(First) with { Answer = Preferred.Bundle };
        var version = table.Do(First, move).State.Version;

        Assert.Null(table.Try(First, move));
        Assert.Equal(RefusalKind.Conflict, table.Try(First, move with { Answer = Preferred.Rest }).Kind);
        Assert.Equal(version, table.State.Version);
    }

    [Fact]
    public void A_move_is_checked_against_its_own_prompt()
    {
        var mine = table.Reply(First) with { Answer = Preferred.Bundle };
        var theirs = table.Reply(Second) with { Answer = Preferred.Bundle };

        Assert.Equal(RefusalKind.Conflict, table.Try(First, theirs).Kind);
        Assert.Equal(RefusalKind.Forbidden, table.Try(null, mine).Kind);
        Assert.Equal(RefusalKind.Invalid, table.Try(First, mine with { Answer = null }).Kind);
        Assert.Equal(RefusalKind.Conflict, table.Try(First, mine with { Kind = MoveKind.Respond }).Kind);
        Assert.Null(table.Try(Second, theirs));
        Assert.Null(table.Try(First, mine));
    }

    [Fact]
    public void An_answer_taken_back_is_asked_again_under_a_new_id()
    {
        var asked = table.Prompt(First);
        table.Answer(First).Do(First, TakeBack);

        Assert.Equal(asked.Bundle, table.Prompt(First).Bundle);
        Assert.NotEqual(asked.Id, table.Prompt(First).Id);
        Assert.Empty(table.View(First).Own.Answers);
    }

    [Fact]
    public void Answers_can_be_taken_back_while_waiting_and_only_later_is_the_other_party_told()
    {
        table.PlayUntil(t => t.Prompt(First) is null).Do(First, TakeBack);
        Assert.NotNull(table.Prompt(First));

        table.PlayUntil(t => t.State.Phase != Phase.Questions);
        Assert.DoesNotContain("answersCorrected", table.SeenByOthersThan(First));
        Assert.Contains("answersCorrected", table.Do(First, TakeBack).SeenByOthersThan(First));
    }

    [Fact]
    public void A_reply_that_an_earlier_answer_rules_out_names_it_and_offers_to_take_it_back()
    {
        var alike = new Table(new Case(Taste.Adding(1, 1, 1, 1), Taste.Adding(1, 1, 1, 1)), Procedure.Simplified);
        alike.PlayUntil(t =>
            t.Prompt(First) is { Bundle.Count: 1 or 3 } p
                && t.State.KnowledgeOf(First).Judge(p.Bundle.Count == 3 ? p.Bundle : p.Rest) is not null);
        var smaller = alike.Prompt(First).Bundle.Count == 1 ? Preferred.Bundle : Preferred.Rest;
        var refusal = alike.Try(First, alike.Reply(First) with { Answer = smaller });

        Assert.Equal(
            (RefusalKind.Conflict, Verdict.Equal, true),
            (refusal.Kind, refusal.Contradicts.Verdict, refusal.CanTakeBack));
        Assert.Contains("equally good", refusal.Message);
        Assert.DoesNotContain(
            refusal.Contradicts, alike.Do(First, TakeBack with { AnswerId = refusal.Contradicts.Id })
                .View(First).Own.Answers);
    }

    [Fact]
    public void What_others_see_is_the_same_whichever_answer_was_given()
    {
        string SeenAfter(Preferred answer)
        {
            var session = new Table(Families.FlatPrices(new Random(1), 8), Procedure.Simplified).Start();
            return session.Do(First, session.Reply(First) with { Answer = answer }).SeenByOthersThan(First);
        }

        Assert.Single(Enum.GetValues<Preferred>().Select(SeenAfter).Distinct());
    }
}
