using NegotiationApp.Documents.Agreements;
using NegotiationApp.Importer.Language;

namespace Web.Tests;

public sealed class KeepsakeTests
{
    private const int Piano = 2, DiningTable = 3, Bed = 4;

    [Theory]
    [InlineData("Mum's photo albums", true)]
    [InlineData("Letters from the war", true)]
    [InlineData("Super 8 films", true)]
    [InlineData("Fotoalben", true)]
    [InlineData("Cartas de la abuela", true)]
    [InlineData("Photo frame", false)]
    [InlineData("Film camera", false)]
    [InlineData("Photo 12", false)]
    [InlineData("Stamp album", false)]
    public void Only_what_can_be_copied_prompts_a_copy(string name, bool prompts) =>
        Assert.Equal(prompts, KeepsakeWords.LooksCopyable(name));

    [Fact]
    public void Saying_why_a_thing_matters_voids_no_signature()
    {
        var table = Sheets.Open(Sheets.Contents).Settle().Sign(First);
        var before = table.View();

        var after = table.Do(Second, Saying("It was my father's.")).View(First);

        Assert.Equal([new WhyItMatters(Piano, Second, "It was my father's.")], after.WhyItMatters);
        Assert.Equal((before.Fingerprint, before.Parties.First.Signature), (after.Fingerprint, after.Parties.First.Signature));
    }

    [Fact]
    public void A_party_removes_only_their_own_words()
    {
        var table = Sheets.Open(Sheets.Contents).Do(First, Saying("Mine")).Do(Second, Saying("Theirs")).Do(First, Saying(" "));

        Assert.Equal("Theirs", Assert.Single(table.View().WhyItMatters).Text);
    }

    [Fact]
    public void Each_thing_that_nobody_ticked_can_have_its_own_fate()
    {
        var table = NobodyTicksMuch().Agreed(First, Looking(new(DiningTable, TakenBy: Second), new(Bed, Disposal: Disposal.GiveAway)));

        Assert.Equal(
            "Ben takes, for no payment and outside the balance sheet: Table. To be sold, with the proceeds divided by the shares: Desk and Rug. "
            + "To be given away: Bed. Both see to that.",
            TermOf(table, "What nobody wanted"));
    }

    [Fact]
    public void A_second_look_cannot_reach_what_was_divided() =>
        Assert.Equal(RefusalCode.BadSecondLook, NobodyTicksMuch().Try(First, Looking(new SecondLook(Piano, TakenBy: First))).Code);

    [Fact]
    public void The_agreement_says_how_the_turns_go()
    {
        var books = new ItemDraft("Book", 3, Quantity: 201, Place: Place.InTurns);

        var table = Sheets.Open([.. Sheets.Contents, books], request => request with { Claims = [3, 2] }).Settle();

        Assert.Equal(
            "A coin decides who starts. They take turns to choose, until Ada has 120 and Ben has 80. "
            + "A second toss decides who gets the last one.",
            TermOf(table, "201 × Book"));
    }

    [Fact]
    public void Sharing_out_changes_no_value()
    {
        var table = Sheets.Unconfirmed([new("Glass", 15, Quantity: 12), .. Sheets.Contents], request => request with { Claims = [3, 2] })
            .Do(First, new Move { Kind = MoveKind.DivideCount, Item = 1, Counting = Counting.ByClaims })
            .Settle();

        Assert.DoesNotContain("Values that were changed", Drafting.Of(table.View()).Value.Terms.Select(term => term.Label));
    }

    [Fact]
    public void A_schedules_total_counts_its_rows()
    {
        var table = Sheets.Unconfirmed([new("Glass", 15, Quantity: 13), .. Sheets.Contents], request => request)
            .Do(First, new Move { Kind = MoveKind.DivideCount, Item = 1, Counting = Counting.ByClaims })
            .Settle();

        var sides = Drafting.Of(table.View()).Value.Sections.Take(2);

        Assert.All(sides, side => Assert.StartsWith($"Total, {side.Lines.Count} item", side.TotalLabel));
    }

    private static Move Saying(string text) => new() { Kind = MoveKind.SayWhyItMatters, Item = Piano, Text = text };

    private static Move Looking(params SecondLook[] looks) =>
        new() { Kind = MoveKind.SuggestTerms, Terms = new() { Unwanted = Disposal.Sell, SecondLooks = [.. looks] } };

    private static Table NobodyTicksMuch() =>
        Sheets.Open(Sheets.Contents, request => request with { FirstPass = true }).Tick(Bundle.Of(1, 2), Bundle.Of(1, 2)).Settle();

    private static string TermOf(Table table, string label) =>
        Drafting.Of(table.View()).Value.Terms.Single(term => term.Label == label).Text;
}
