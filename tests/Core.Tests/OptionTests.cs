namespace Core.Tests;

/// <summary>Trying, saving and taking an option.</summary>
public class OptionTests
{
    private const int House = 1, Savings = 3, Pension = 4;

    private static readonly ItemDraft[] Items =
    [
        .. Sheets.House,
        new("Savings", 64_000) { Money = true },
        new("Pension", 120_000) { Money = true, Pension = true, Holder = Second },
        .. Sheets.Contents,
    ];

    private static readonly Option AdaKeepsIt = new() { Name = "Ada keeps it", Things = [new(House) { AwardedTo = First }] };
    private static readonly Option Sell = new() { Name = "Sell", Things = [new(House) { Place = Place.Sell }] };

    public static TheoryData<string, string> Faulty => new()
    {
        { """{"things": [{"item": 99, "place": "sell"}]}""", nameof(RefusalCode.OptionLineMissing) },
        { """{"things": [{"item": 3, "place": "sell"}]}""", nameof(RefusalCode.OptionNeedsAThing) },
        { """{"things": [{"item": 1}]}""", nameof(RefusalCode.OptionFateUnclear) },
        { """{"things": [{"item": 1, "place": "sell"}, {"item": 1, "awardedTo": 0}]}""", nameof(RefusalCode.OptionLineTwice) },
        { """{"things": [{"item": 1, "awardedTo": 0, "price": -5}]}""", nameof(RefusalCode.AmountOutOfRange) },
        { """{"things": [null]}""", nameof(RefusalCode.MissingField) },
        { """{"money": [{"item": 3, "amounts": [1, 2]}]}""", nameof(RefusalCode.MoneyDoesNotAddUp) },
        { """{"money": [{"item": 3, "amounts": [-1, 64001]}]}""", nameof(RefusalCode.MoneyDoesNotAddUp) },
        { """{"money": [{"item": 1, "amounts": [420000, 0]}]}""", nameof(RefusalCode.OptionNeedsMoney) },
        { """{"claims": [0, 1]}""", nameof(RefusalCode.BadClaims) },
        { """{"payBy": "2020-01-01"}""", nameof(RefusalCode.DateInThePast) },
        { """{"paidFrom": "sale"}""", nameof(RefusalCode.NothingToPayFrom) },
        {
            """{"things": [{"item": 1, "place": "sell", "deferred": {"usedBy": 0, "until": "2020-01-01"}}]}""",
            nameof(RefusalCode.DateInThePast)
        },
    };

    [Theory]
    [MemberData(nameof(Faulty))]
    public void A_faulty_option_is_refused_with_its_cause(string json, string code)
    {
        var option = System.Text.Json.JsonSerializer.Deserialize<Option>(json, System.Text.Json.JsonSerializerOptions.Web);
        Assert.Equal(code, Sheets.Open(Items).View().Previews.Try(option).Refusal.Code.ToString());
    }

    [Fact]
    public void A_pension_pays_for_the_house_with_no_arithmetic()
    {
        var sums = Sheets.Open(Items).View().Previews.Try(AdaKeepsIt with { PaidFrom = PaidFrom.Pension }).Value;
        Assert.Equal([new(Savings, new(0, 64_000)), new MoneyShare(Pension, new(0, 120_000))], sums.Money);
        Assert.Equal(new Payment(First, 3000), sums.Payment);
    }

    [Fact]
    public void The_sums_of_a_saved_option_follow_the_list()
    {
        var table = Sheets.Open(Items);
        table.Save(AdaKeepsIt);
        table.Agreed(First, new Move { Kind = MoveKind.SuggestEdit, Item = House, Draft = new("House", 500_000) });
        Assert.Equal(new Payment(First, 135_000), table.View().Options.Single().Sums.Owed);
    }

    [Fact]
    public void Each_can_save_two_and_remove_only_their_own()
    {
        var table = Sheets.Open(Items);
        var remove = new Move { Kind = MoveKind.RemoveOption, OptionId = table.Save(Sell, First) };
        table.Save(AdaKeepsIt, First);
        Assert.Equal(RefusalCode.TooManyOptions, table.Try(First, new Move { Kind = MoveKind.SaveOption, Option = Sell }).Code);
        Assert.Equal(RefusalCode.NotYourOption, table.Try(Second, remove).Code);
        Assert.Single(table.Do(First, remove).View().Options);
    }

    [Fact]
    public void An_agreed_price_stands_when_the_value_is_corrected()
    {
        var table = Sheets.Open(Items).Take(new Option { Things = [new(House) { AwardedTo = First, Price = 400_000 }] }).Settle();
        table.Agreed(First, new Move { Kind = MoveKind.SuggestEdit, Item = House, Draft = new("House", 500_000) { AwardedTo = First } });
        Assert.Equal(new Payment(First, 85_000), table.View().SoFar.Owed);
    }

    [Fact]
    public void What_rests_on_an_option_is_fair_only_once_both_confirm_their_whole_sides()
    {
        var table = Sheets.Open(Items).Take(AdaKeepsIt).Settle();
        Assert.Equal(OutcomeKind.Adjusted, table.State.Outcome.Kind);
        Assert.Equal(FairnessBasis.WholeSplit, table.Vouch(First).Vouch(Second).State.Outcome.Basis);
    }

    [Fact]
    public void New_claims_keep_ratings_and_short_answers_but_no_whole_answer()
    {
        var table = Sheets.Open(Sheets.Contents).PlayUntil(played => played.State.Play.Proposal is not null);
        var (proposer, before) = (table.State.Play.Proposal.Proposer, table.State.Secrets);
        var after = table.Take(new Option { Claims = [2, 1] }).State.Secrets[proposer];
        Assert.NotEmpty(before[proposer].Answers);
        Assert.Equal((before[proposer].Rating, before[proposer].ShortAnswers, 0), (after.Rating, after.ShortAnswers, after.Answers.Count));
    }

    [Fact]
    public void After_a_split_new_claims_leave_the_things_where_they_are()
    {
        var table = Sheets.Open(Items).Take(AdaKeepsIt).Settle().Sign(First);
        var sides = table.State.Outcome.Bundles;
        var view = table.Take(new Option { Claims = [3, 2] }).View();
        Assert.Equal((sides, new Payment(First, 76_000), null), (view.Outcome.Bundles, view.SoFar.Owed, view.Parties.First.Signature));
    }

    [Fact]
    public void One_sum_that_bids_gave_for_several_things_is_replaced_whole_or_not_at_all()
    {
        var table = Sheets.Open([new("Boat", 9000), new("Van", 1000)]).Agree(WayOut.PaymentForItems).Bid(First, 9000, 0).Bid(Second, 8000, 900);
        var boat = new OptionThing(1) { Place = Place.Sell };
        Assert.Equal(RefusalCode.OptionBreaksABid, table.View().Previews.Try(new() { Things = [boat] }).Refusal.Code);
        Assert.Empty(table.Take(new Option { Things = [boat, boat with { Item = 2 }] }).View().SoFar.Entries);
    }

    [Fact]
    public void The_original_procedure_refuses_unequal_claims()
    {
        var table = Sheets.Open(Sheets.Contents, request => request with { Procedure = Procedure.Original });
        Assert.Equal(RefusalCode.NeedsEqualClaims, table.View().Previews.Try(new() { Claims = [3, 2] }).Refusal.Code);
    }

    [Fact]
    public void One_party_cannot_undo_an_option_by_editing_the_open_list()
    {
        var table = new Table(new NewSession { Parties = ["Ada", "Ben"], Items = Items }).Take(AdaKeepsIt with { Claims = [3, 2] });
        Move[] undoing =
        [
            new() { Kind = MoveKind.EditItem, Item = House, Draft = Sheets.House[0] },
            new() { Kind = MoveKind.RemoveItem, Item = House },
            new() { Kind = MoveKind.CorrectCase, Claims = [1, 1] },
        ];
        Assert.Equal(
            [RefusalCode.AgreedByOption, RefusalCode.AgreedByOption, RefusalCode.SharesAgreedByOption],
            undoing.Select(move => table.Try(Second, move).Code));
    }

    [Fact]
    public void A_suggested_option_lapses_when_its_price_is_changed_under_it()
    {
        var table = new Table(new NewSession { Parties = ["Ada", "Ben"], Items = Items })
            .Do(First, new Move { Kind = MoveKind.SuggestOption, Option = AdaKeepsIt })
            .Do(Second, new Move { Kind = MoveKind.EditItem, Item = House, Draft = new("House", 900_000) });
        Assert.Null(table.View().Suggestion);
    }

    [Fact]
    public void How_the_payment_is_met_becomes_the_draft_of_the_terms()
    {
        var table = Sheets.Open(Items).Take(AdaKeepsIt with { PayBy = new(2030, 5, 1) }).Settle();
        Assert.Equal(new DateOnly(2030, 5, 1), table.View().DraftTerms.PayBy);
    }

    [Fact]
    public void Only_a_list_with_a_large_thing_has_drafts_and_only_on_the_pages()
    {
        static int Drafts(ItemDraft[] items, bool headStart) =>
            Sheets.Open(items, request => request with { HeadStart = headStart }).View().Options.Count;
        Assert.Equal((3, 0, 0), (Drafts(Items, true), Drafts(Items, false), Drafts(Sheets.Contents, true)));
    }

    [Fact]
    public void Ratings_do_not_wait_for_the_other_to_choose()
    {
        var table = Sheets.Open(Items, request => request with { HeadStart = true, Reserves = true });
        var draft = table.View().Options[0].Id;
        var rating = table.Mark(First, draft).Prompt(First);
        Assert.Equal((MoveKind.RateItems, false, true), (rating.Kind, table.State.WaitsFor(First), table.State.WaitsFor(Second)));
        Assert.Equal(rating, table.Mark(Second, draft).Prompt(First));
    }

    [Fact]
    public void Bids_follow_when_both_want_it_after_all()
    {
        var table = Sheets.Open(Items, request => request with { HeadStart = true, Reserves = true });
        table.Mark(First, table.View().Options[0].Id).Both(new Move { Kind = MoveKind.PreferBids });
        Assert.Equal(OutcomeKind.EnvyFreeWithPayment, table.Bid(First, 200_000).Bid(Second, 195_000).Settle().State.Outcome.Kind);
    }
}
