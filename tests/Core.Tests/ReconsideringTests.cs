namespace Core.Tests;

/// <summary>A rating or a short answer that is changed after the result.</summary>
public class ReconsideringTests
{
    private static readonly Move ChangeRating = new() { Kind = MoveKind.ChangeRating };

    [Fact]
    public void A_rating_that_puts_the_side_in_doubt_has_it_asked_about_again()
    {
        var table = HalfSigned();
        var side = table.State.Outcome.Bundles.First;

        Rate(table, thing => side.Contains(thing) ? 2 : 300);

        Assert.Equal((null, side), (table.State.Outcome, table.Prompt(First).Bundle));
        Assert.True(table.View(Second).Own.SignatureLapsed);
    }

    [Fact]
    public void One_that_does_not_leaves_the_split_and_the_signature_and_tells_nobody_else()
    {
        var table = HalfSigned();
        var (before, side) = (table.View(Second), table.State.Outcome.Bundles.First);

        Rate(table, thing => side.Contains(thing) ? 300 : 2);

        var after = table.View(Second);
        Assert.Equal(Afterthought.Stands, table.View(First).Own.Afterthought);
        Assert.Equal((before.Outcome, before.Fingerprint), (after.Outcome, after.Fingerprint));
        Assert.Equal(before.History.Timeline, after.History.Timeline);
        Assert.Equal(Phase.Signed, table.Sign(First).State.Phase);
    }

    [Fact]
    public void A_short_answer_that_is_given_again_as_it_was_voids_no_signature()
    {
        var table = HalfSigned();

        table.Do(First, new Move { Kind = MoveKind.TakeBack, AnswerId = table.View(First).Own.ShortAnswers[0].Id })
            .Answer(First);

        Assert.Equal(Afterthought.Stands, table.View(First).Own.Afterthought);
        Assert.NotNull(table.State[Second].Signature);
    }

    [Fact]
    public void An_agreed_midpoint_is_nobodys_change_to_put_back()
    {
        var table = new Table(new NewSession { Parties = ["Ada", "Ben"], Items = Sheets.Contents })
            .Do(Second, Moves.Dispute(1, new() { Value = 2000 }));
        Assert.True(table.View().History.Edits[1].IsOnlyDisputed);

        table.Do(First, Moves.Concede(1, Concession.Midpoint)).Do(Second, Moves.Concede(1, Concession.Midpoint));

        Assert.Equal((1500, true), (table.State.Items[1].Value, table.View().History.Edits[1].ByBoth));
        Assert.Empty(table.View(First).Own.Unseen.Lines);
    }

    private static Table HalfSigned() => Sheets.Open(Sheets.Contents).Settle().Sign(Second);

    private static void Rate(Table table, Func<int, decimal> worth)
    {
        table.Do(First, ChangeRating);
        table.Do(First, table.Reply(First) with
        {
            Amounts = [.. table.Prompt(First).Items.Select(thing => new ItemAmount(thing, worth(thing)))],
        });
    }
}
