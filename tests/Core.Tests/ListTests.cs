using static Simulation.Moves;

namespace Core.Tests;

public class ListTests
{
    private readonly Table table = new(new NewSession
    {
        Parties = ["Ada", "Ben"],
        Items =
        [
            new("House", 300),
            new("Mortgage", -180, Place: Place.Apart),
            new("Chair", 10, Quantity: 3),
            new("Ring", Place: Place.BelongsToFirst),
        ],
    });

    [Fact]
    public void A_change_says_who_made_it_and_must_be_confirmed_again()
    {
        var stale = table.Do(First, table.Reply(First)).Reply(Second);

        var view = table.Do(null, Edit(1, new("Cottage", 250))).View(First);

        Assert.Equal(
            "The mediator changed House: renamed it Cottage and set its value to $250.",
            Words.English[view.History.Timeline[^1].What]);
        Assert.Equal((false, MoveKind.ConfirmList), (view.Parties.First.Confirmed, view.Prompt.Kind));
        Assert.Equal(RefusalKind.Conflict, table.Try(Second, stale).Kind);
        Assert.Contains(
            "while you were editing", table.Try(Second, Edit(1, new("Villa")) with { Revision = 1 }).Message);
        Assert.Contains("has been confirmed", table.Confirm().Try(First, Edit(1, new("Villa"))).Message);
    }

    [Fact]
    public void A_debt_goes_with_a_thing_or_stays_out_of_the_pile()
    {
        Assert.Contains("debt cannot", table.Try(First, Edit(2, new("Mortgage", -180))).Message);

        var view = table.Do(First, Edit(2, new("Mortgage", -180, PartOf: 1))).View();
        Assert.Equal(
            (Bundle.Of(1, 3), 120m, "House (with Mortgage)"), (view.Pile, view.Items.ValueOf(1), Words.English.Label(1, view.Items)));
        Assert.NotNull(table.Try(First, Edit(1, new("House", 300, PartOf: 3))));

        Assert.Equal(
            Place.Apart, table.Do(Second, new Move { Kind = MoveKind.RemoveItem, Item = 1 }).View().Items[2].Place);
    }

    [Fact]
    public void A_quantity_stays_together_unless_it_is_split()
    {
        Assert.Equal(Bundle.Of(1, 3), table.View().Pile);

        var view = table.Do(First, new Move { Kind = MoveKind.SplitQuantity, Item = 3 }).View();

        Assert.Equal(
            ["House", "Chair (1 of 3)", "Chair (2 of 3)", "Chair (3 of 3)"], view.Pile.Select(id => Words.English.Label(id, view.Items)));
    }

    [Fact]
    public void The_first_pass_leaves_only_what_both_want_and_the_guarantee_covers_the_whole()
    {
        var tastes = new Case(Taste.Adding(5, 5, 5, 9, 2), Taste.Adding(5, 5, 5, 2, 9));
        var session = WithFirstPass(tastes);
        Assert.Equal(
            WithFirstPass(tastes).Do(First, Want(session, First, 2)).SeenByOthersThan(First),
            session.Do(First, Want(session, First, 1, 4, 5)).SeenByOthersThan(First));

        var view = session.Do(Second, Want(session, Second, 2, 4, 5)).Play().View();

        Assert.Equal(
            (new ByParty<Bundle>(Bundle.Of(1, 4), Bundle.Of(2, 5)), Bundle.Of(3)),
            (view.Outcome.Bundles, view.SetAside));
        Assert.Equal((OutcomeKind.EnvyFree, null), (view.Outcome.Kind, view.Outcome.Concerns));
    }

    [Fact]
    public void Over_200_items_need_a_first_pass_and_over_200_contested_reopen_the_list()
    {
        var tastes = Families.Ties(new Random(1), 201);
        Assert.Contains(
            "first pass", Assert.Throws<InvalidOperationException>(() => new Table(tastes, Procedure.Guided)).Message);
        var session = WithFirstPass(tastes);

        session.Do(First, Want(session, First, [.. tastes.Everything]))
            .Do(Second, Want(session, Second, [.. tastes.Everything]));

        Assert.Equal((MoveKind.ConfirmList, 201), (session.Prompt(First).Kind, session.View(First).Own.Wanted.Count));
    }

    [Fact]
    public void A_late_item_needs_consent_and_before_a_split_starts_the_questions_again()
    {
        var tastes = new Case(Taste.Adding(9, 5, 3, 2, 7), Taste.Adding(2, 4, 6, 9, 8));
        var session = new Table(Table.Request(Easy, Procedure.Guided))
        {
            Players = ByParty.Each(party => new SimulatedParty(tastes, party)),
        }
            .PlayUntil(t => t.View().Proposal is not null);

        Assert.Equal(
            4, session.Do(Second, new Move { Kind = MoveKind.SuggestItem, Draft = new("Item 5") }).View().Items.Count);
        session.Take(First);

        Assert.Equal((null, MoveKind.Compare), (session.View().Proposal, session.Prompt(First).Kind));
        Oracle.Agrees(tastes, session.Play());
    }

    private static Move Edit(int item, ItemDraft draft) =>
        new() { Kind = MoveKind.EditItem, Item = item, Draft = draft };

    private static Move Want(Table session, Party party, params int[] items) =>
        session.Reply(party) with { Items = items };

    private static Table WithFirstPass(Case tastes) =>
        new Table(Table.Request(tastes, Procedure.Guided) with { FirstPass = true })
        {
            Players = ByParty.Each(party => new SimulatedParty(tastes, party)),
        }.Confirm();
}
