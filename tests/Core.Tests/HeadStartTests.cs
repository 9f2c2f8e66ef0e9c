using static Simulation.Moves;

namespace Core.Tests;

/// <summary>On the pages, private work never waits for the other party.</summary>
public class HeadStartTests
{
    private const int Home = 1;

    [Fact]
    public void Bids_rating_and_questions_are_done_in_one_visit_and_the_second_party_can_propose_at_once()
    {
        var table = Open();
        var kinds = Visit(table, First);
        Assert.Equal([MoveKind.ConfirmList, MoveKind.BidItems, MoveKind.RateItems, MoveKind.Compare], kinds.Distinct());
        Assert.Equal((Phase.List, false), (table.State.Phase, table.View().Parties.First.WaitedFor));

        Assert.DoesNotContain(MoveKind.WayOut, Visit(table, Second));
        Assert.Contains(Home, table.View().SoFar.Bundles.Together());
        Assert.Equal(kinds.Count(kind => kind == MoveKind.Compare), table.State.Secrets[First].ShortAnswers.Count);
        Assert.Equal((Phase.Proposals, Second), (table.State.Phase, table.State.Play.Turn));
    }

    [Fact]
    public void A_program_keeps_its_order_of_prompts()
    {
        var table = Open(onThePages: false);

        Assert.Equal([MoveKind.ConfirmList], Visit(table, First));
        Assert.Equal(MoveKind.WayOut, table.Answer(Second).Prompt(First).Kind);
    }

    [Theory]
    [InlineData(3, false)]
    [InlineData(Home, true)]
    [InlineData(2, true)]
    public void A_bid_is_asked_for_again_only_if_what_it_could_cost_has_changed(int line, bool again)
    {
        var table = Open();
        Visit(table, First);
        var draft = table.State.Items[line].ToDraft();

        table.Do(
            Second, new() { Kind = MoveKind.EditItem, Item = line, Draft = draft with { Value = draft.Value + 100 } });

        Assert.Equal(again ? [MoveKind.ConfirmList, MoveKind.BidItems] : [MoveKind.ConfirmList], Visit(table, First));
    }

    [Fact]
    public void A_new_thing_reopens_the_rating_with_the_stars_that_were_given()
    {
        var table = Open();
        Visit(table, First);

        table.Do(Second, new() { Kind = MoveKind.AddItems, Drafts = [new("Lamp", 900)] }).Answer(First);

        Assert.Equal(MoveKind.RateItems, table.Prompt(First).Kind);
        Assert.NotEmpty(table.View(First).Own.RatingDraft.Tiers);
    }

    [Fact]
    public void An_open_question_outlives_the_others_moves_and_can_be_taken_back_unseen()
    {
        var table = Open().Answer(First).Answer(First).Answer(First);
        var first = table.Prompt(First);
        var told = table.Answer(First).Do(First, new() { Kind = MoveKind.TakeBack }).State.Timeline.Count;
        var again = table.Prompt(First);
        Assert.Equal((first.Bundle, table.History[^3].Timeline.Count), (again.Bundle, told));

        Visit(table, Second);

        Assert.Equal((Phase.Questions, again.Id), (table.State.Phase, table.Prompt(First).Id));
    }

    [Fact]
    public void Either_can_still_call_the_bids_off_for_another_way()
    {
        var table = Open().Confirm().Do(Second, Choose(WayOut.SetAside) with { Items = [Home] });

        Assert.Equal((Phase.Stalled, MoveKind.WayOut), (table.State.Phase, table.Prompt(First).Kind));
    }

    private static Table Open(bool onThePages = true)
    {
        ItemDraft[] items = [.. Sheets.House, .. Sheets.Contents];
        var table = new Table(new NewSession
        {
            Parties = ["Ada", "Ben"],
            Items = items,
            Questions = Questions.Short,
            Reserves = true,
            HeadStart = onThePages,
        });
        var tastes =
            new Case(Taste.Adding(200_000, 0, 9, 8, 7, 3, 2, 1, 5), Taste.Adding(195_000, 0, 1, 2, 3, 7, 8, 9, 5));
        table.Players = ByParty.Each(party => new SimulatedParty(tastes, party));
        return table;
    }

    private static List<MoveKind> Visit(Table table, Party party)
    {
        var kinds = new List<MoveKind>();
        for (; table.Prompt(party) is { } prompt; table.Answer(party))
        {
            kinds.Add(prompt.Kind);
        }

        return kinds;
    }
}
