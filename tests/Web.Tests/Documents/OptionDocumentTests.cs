using NegotiationApp.Documents.Agreements;
using NegotiationApp.Documents.Agreements.Layout;

namespace Web.Tests.Documents;

/// <summary>What was chosen can be carried out from the document.</summary>
public class OptionDocumentTests
{
    private static readonly ItemDraft[] Items =
    [
        Sheets.House[0] with { ValueSource = "Smith and Co", ValuedOn = new(2025, 11, 2) },
        Sheets.House[1],
        new("Firm", 80_000) { AwardedTo = Second },
        new("Deposit", 120_000) { CreditTo = First },
        new("Card", -4200) { Money = true },
        .. Sheets.Contents,
    ];

    [Fact]
    public void A_deferred_sale_says_who_stays_until_when_and_who_gets_what()
    {
        var stay = new OptionThing(1) { Place = Place.Sell, Deferred = new(First, new(2034, 8, 31), "Ada moves out") };
        var text = TextOf(Agreeing(stay, new() { PayFromSale = true, PayOutDays = 14, PaidUntilSaleBy = First }));
        Assert.All(
            [
                "Ada may live in or use House until 31 August 2034. That ends sooner if this happens: “Ada moves out”.",
                "If Ben is liable for Mortgage, that stays so until the sale.",
                "divided by the shares: Ada 50%, Ben 50%. The proceeds are paid out within 14 days after the buyer has paid.",
                "Ben pays Ada $100,000. It comes out of Ben's part of the proceeds",
                "House: Smith and Co, on 2 November 2025.",
            ],
            sentence => Assert.Contains(sentence, text));
    }

    [Fact]
    public void Each_large_thing_has_its_own_row_and_unequal_totals_have_their_reason()
    {
        var sheet = Drafting.Of(Agreeing(new(1) { AwardedTo = First }, Sheets.FullTerms with { Instalments = null }).View()).Value.Sheet;
        Assert.Equal(["House", "Mortgage", "Firm", "Other things", "Card", "Payment"], sheet.Lines.Select(line => line.Label));
        Assert.Equal(["72.1%", "27.9%"], sheet.Percentages.Cells);
        Assert.Equal("The totals differ from the agreed shares because of money that one party brought in.", sheet.Notes[0]);
    }

    [Fact]
    public void Only_the_party_who_declared_is_said_to_have_listed_everything()
    {
        var table = Agreeing(new(1) { AwardedTo = First }, new() { DebtsBy = new(2027, 1, 1) });
        table.Do(First, new Move { Kind = MoveKind.Sign, Name = "Ada", Revision = table.View().Revision, AllListed = true }).Sign(Second);
        Assert.Equal(
            [true, false],
            Drafting.Of(table.View()).Value.Signing.Signatures.Select(line => line.Text.Contains("I have listed all", StringComparison.Ordinal)));
    }

    [Fact]
    public void The_calendar_has_what_one_is_to_receive_and_the_date_of_a_shared_debt()
    {
        var terms = Sheets.FullTerms with { Instalments = null, FirstSum = new(1000, new(2027, 1, 1)) };
        var view = Agreeing(new(1) { AwardedTo = First }, terms).Sign(First).Sign(Second).View(First);
        var events = Ical.Net.Calendar.Load(new MemoryStream(DutyCalendar.Of(view, Words.English).Value)).Events;
        Assert.Superset(
            new HashSet<string> { "You get $1,000 from Ben.", "You get $4,000 from Ben.", "You get the title to House.", "Pay $2,100 of Card." },
            events.Select(each => each.Summary).ToHashSet());
    }

    [Fact]
    public void Three_accounts_make_a_table()
    {
        static AmountsTable TableOf(int accounts) => Drafting.Of(
            Sheets.Open([.. Enumerable.Repeat(new ItemDraft("Account", 100) { Money = true }, accounts)]).View()).Value.Accounts;
        Assert.Equal((null, 3), (TableOf(2), TableOf(3).Lines.Count));
    }

    private static Table Agreeing(OptionThing house, AgreementTerms terms) => Sheets.Open(Items)
        .Take(new Option { Things = [house] })
        .Settle()
        .Agreed(First, new Move { Kind = MoveKind.SuggestTerms, Terms = terms });

    private static string TextOf(Table table) =>
        string.Join('\n', Document.Of(Drafting.Of(table.View()).Value).SelectMany(block => block.Texts));
}
