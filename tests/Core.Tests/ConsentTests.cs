namespace Core.Tests;

/// <summary>What a party is shown before they agree, and what cannot be slipped past them.</summary>
public class ConsentTests
{
    private static readonly ItemDraft Account = new("Old account", 50_000) { Money = true, Holder = First };

    [Fact]
    public void A_late_debt_shows_the_payment_that_it_adds()
    {
        var loan = new ItemDraft("Bank loan", -8000) { Money = true };
        var table = Sheets.Open(Sheets.Contents).Settle().Sign(First).Do(Second, Add(loan));

        Assert.Equal(
            [("Ada's part of Bank loan", 0, -4000), ("Ben's part of Bank loan", 0, -4000)],
            EffectsOn(table).Sums().Take(2).Select(sum => (Words.English[sum.Label], sum.Now, sum.Then)));
        Assert.Equal(["Ada's signature would no longer count."], Notes(table));
    }

    [Fact]
    public void A_corrected_value_of_a_thing_with_a_price_says_that_the_price_stands()
    {
        var table = Sheets.HouseSoldFor(250_000, 200_000).Do(First, Edit(1, Sheets.House[0] with { Value = 500_000 }));

        Assert.Equal(table.View().SoFar.Owed, table.View().IfTaken.Owed);
        Assert.Equal(["The price that the bids set for House (with Mortgage) stands, whatever value is listed."], Notes(table));
    }

    [Fact]
    public void A_new_name_moves_nothing_and_promises_no_fresh_bids()
    {
        var table = Sheets.HouseSoldFor(250_000, 200_000).Do(First, Edit(3, new("Settee", 1000)));

        Assert.Equal(PhraseCode.NothingWouldMove, EffectsOn(table).Moves().Single().Code);
        Assert.Empty(Notes(table));
    }

    [Fact]
    public void Bids_that_are_said_to_lapse_are_asked_for_again()
    {
        var table = Sheets.Open([.. Sheets.House, .. Sheets.Contents]).Agree(WayOut.PaymentForItems).Bid(First, 200_000);

        Assert.Equal(["Any sealed bid made so far would lapse."], Notes(table.Do(Second, Add(Account))));
        Assert.Equal(MoveKind.BidItems, table.Take(First).Prompt(First).Kind);
    }

    [Fact]
    public void Instalments_lapse_when_the_payer_changes_and_the_card_says_so()
    {
        var table = Sheets.HouseSoldFor(250_000, 200_000)
            .Agreed(First, new Move { Kind = MoveKind.SuggestTerms, Terms = Sheets.FullTerms });
        var side = table.State.Outcome.Bundles.First;

        Assert.Equal(Sheets.FullTerms, table.Change(First, side, new(First, 900)).View().Terms);
        table.Change(First, side, new(First, 0))
            .Do(First, new Move { Kind = MoveKind.SuggestChange, Bundle = [.. side], Payment = new(Second, 900) });

        Assert.Equal(PhraseCode.PayTermsWouldLapse, EffectsOn(table).Notes().Single().Code);
        Assert.Equal(Sheets.FullTerms with { PayBy = null, Instalments = null }, table.Take(Second).View().Terms);
    }

    [Fact]
    public void A_pension_in_another_name_shows_the_transfer_turning_round()
    {
        var pension = new ItemDraft("Pension", 200_000) { Money = true, Pension = true, Holder = First };
        var table = Sheets.Open([pension, .. Sheets.Contents]).Settle().Do(First, Edit(1, pension with { Holder = Second }));
        Assert.Equal(
            [("Pension, from Ada to Ben", 100_000, 0), ("Pension, from Ben to Ada", 0, 100_000)],
            EffectsOn(table).Sums().Take(2).Select(sum => (Words.English[sum.Label], sum.Now, sum.Then)));
    }

    [Fact]
    public void A_larger_payment_shows_its_larger_instalments()
    {
        var terms = Sheets.FullTerms with { Instalments = new(10) };
        var table = Sheets.HouseSoldFor(250_000, 200_000).Agreed(First, new Move { Kind = MoveKind.SuggestTerms, Terms = terms });
        var (was, side) = (table.View().Instalments[0].Amount, table.State.Outcome.Bundles.First);
        table.Do(First, new Move { Kind = MoveKind.SuggestChange, Bundle = [.. side], Payment = new(First, 300_000) });
        var row = EffectsOn(table).Sums().Single(sum => sum.Label.Code is PhraseCode.RowInstalment);
        Assert.Equal((was, 30_000), (row.Now, row.Then));
    }

    [Fact]
    public void Signing_refuses_a_waiting_item_on_the_record_but_not_one_that_the_signer_has_not_seen()
    {
        var table = Sheets.Open(Sheets.Contents).Settle().Sign(Second).Do(Second, Add(Account));
        var unaware = new Move { Kind = MoveKind.Sign, Name = "Ada", Revision = table.View().Revision, Suggestion = 0 };

        Assert.Equal(RefusalCode.SuggestionArrived, table.Try(First, unaware).Code);
        var view = table.Sign(First).View();
        Assert.Equal((Phase.Signed, 50_000, true), (view.Phase, view.Disputes.Single().SuggestedAt, view.CanFollowUp));
    }

    [Fact]
    public void Evening_out_leaves_a_credit_alone()
    {
        var table = Sheets.Open([.. Sheets.Contents, new("Deposit", 60_000) { CreditTo = First }]).Settle();

        Assert.Equal(new Payment(Second, 30_000), table.View().SoFar.EvenedOut());
    }

    [Fact]
    public void The_term_for_what_nobody_wanted_does_not_cover_what_both_set_aside()
    {
        var table = Sheets.Open([new("Piano", 30_000), .. Sheets.Contents]).Agree(WayOut.SetAside).Settle();
        var needed = TermsNeeded.In(table.View());

        Assert.Equal(Bundle.Of(1), needed.Unsettled(new() { Unwanted = Disposal.GiveAway }));
        Assert.Empty(needed.Unsettled(new() { SetAside = Disposal.Sell }));
    }

    [Fact]
    public void A_loan_with_no_amount_stays_a_loan_and_must_have_one_before_the_list_is_confirmed()
    {
        ItemDraft[] items = [new("House", 420_000), new("Mortgage", PartOf: 1) { Loan = true }, new("Rug")];
        var table = new Table(new NewSession { Parties = ["Ada", "Ben"], Items = items });

        Assert.Equal(RefusalCode.LoanNeedsAmount, table.Try(First, table.Reply(First)).Code);
        table.Do(First, new Move { Kind = MoveKind.EditItem, Item = 2, Draft = new("Mortgage", 230_000, PartOf: 1) });
        Assert.Equal(190_000, table.Confirm().State.Items.ValueOf(1));
        Assert.Equal(RefusalCode.LoanNeedsAmount, table.Try(First, Edit(2, new("Mortgage", PartOf: 1))).Code);
    }

    private static Move Add(ItemDraft draft) => new() { Kind = MoveKind.SuggestItem, Draft = draft };

    private static Move Edit(int line, ItemDraft draft) =>
        new() { Kind = MoveKind.SuggestEdit, Item = line, Draft = draft };

    private static Effects EffectsOn(Table table) => new(table.View().Effects, table.View().Names);

    private static IEnumerable<string> Notes(Table table) =>
        EffectsOn(table).Notes().Select(note => Words.English[note]);
}
