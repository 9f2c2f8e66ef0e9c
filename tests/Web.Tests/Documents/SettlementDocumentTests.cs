using System.Text;
using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using DocumentFormat.OpenXml.Wordprocessing;
using NegotiationApp.Documents.Agreements;
using NegotiationApp.Documents.Agreements.Pdf;
using NegotiationApp.Documents.Agreements.Word;
using UglyToad.PdfPig;
using Layout = NegotiationApp.Documents.Agreements.Layout;
using Table = Simulation.Table;

namespace Web.Tests.Documents;

public class SettlementDocumentTests
{
    private const string Hostile = "<w:t>{ PAGE } & \"=1+1\"\n王芳 دانا\uFFFE";

    [Theory]
    [InlineData("en", "Memorandum of proposals|Ada Ames|Ada receives House|Ada pays Ben $51,000 in 12 monthly instalments, from 31 January 2060|Ada obtains the lender's release of Ben by 30 June 2060")]
    [InlineData("de", "Memorandum mit Vorschlägen|Ada erhält House|Ada zahlt 51.000 $ in 12 Monatsraten an Ben, vom 31. Januar 2060")]
    [InlineData("es", "Memorando de propuestas|Ada recibe House|en 12 plazos mensuales, del 31 de enero de 2060")]
    public void The_first_page_says_who_gets_the_house_who_pays_what_and_by_when_and_holds_no_hash(
        string language, string parts)
    {
        var view = Signed().View();
        using var pdf = PdfDocument.Open(AgreementPdf.Write(Drafting.Of(view, Words.For(language)).Value));

        Assert.All(parts.Split('|'), part => Assert.Contains(Bare(part), Bare(pdf.GetPage(1).Text)));
        Assert.DoesNotContain(view.Fingerprint, Bare(pdf.GetPage(1).Text));
        Assert.Contains(view.Fingerprint, Bare(string.Concat(pdf.GetPages().Select(page => page.Text))));
    }

    [Fact]
    public void A_reissued_seat_is_not_called_an_adjustment_by_agreement()
    {
        var table = Sheets.Open(Sheets.Contents).Settle();

        table.Reissue(Second);

        Assert.Equal(OutcomeKind.Adjusted, table.View().Outcome.Kind);
        Assert.Equal("A split that is not confirmed as fair", Words.English[Guarantee.Heading(table.View())]);
        Assert.DoesNotContain(table.View().History.Timeline, told => Words.English[told.What].Contains("Adjusted", StringComparison.Ordinal));
    }

    [Fact]
    public void The_PDF_the_Word_file_and_the_sheets_carry_the_same_terms()
    {
        var agreement = Drafting.Of(Signed().View()).Value;
        using var pdf = PdfDocument.Open(AgreementPdf.Write(agreement));
        using var word = Open(agreement);
        using var book = new ClosedXML.Excel.XLWorkbook(new MemoryStream(AgreementSheets.Xlsx(agreement)));
        var inPdf = Bare(string.Concat(pdf.GetPages()
            .SelectMany(page => page.GetMarkedContents().Where(content => !content.IsArtifact))
            .SelectMany(content => content.Letters.Select(letter => letter.Value)))).Replace('–', '−');
        var inWord = Bare(word.MainDocumentPart.Document.InnerText);

        Assert.All(Layout.Document.Of(agreement).SelectMany(block => block.Texts).OfType<string>().Select(Bare), text =>
        {
            Assert.Contains(text, inPdf);
            Assert.Contains(text, inWord);
        });
        Assert.All(agreement.Terms, term =>
        {
            Assert.Contains(term.Text, Encoding.UTF8.GetString(AgreementSheets.Csv(agreement)));
            Assert.Contains(term.Text, book.Worksheet(1).CellsUsed().Select(cell => cell.GetString()));
        });
    }

    [Fact]
    public void The_Word_file_of_every_story_is_valid_in_every_language() => Assert.All(
        from story in Stories.All
        where story.State is { Outcome.Bundles: not null }
        from words in Words.All
        select Drafting.Of(story.View(), words).Value,
        AssertValid);

    [Fact]
    public void In_Word_the_terms_are_really_numbered_and_what_was_typed_stays_text_in_any_script()
    {
        var agreement = Drafting.Of(Signed(Sheets.FullTerms with { Clauses = [Hostile] }).View()).Value;
        using var word = Open(agreement);
        var (main, clause) = (word.MainDocumentPart, word.MainDocumentPart.Document.Descendants<Paragraph>().Single(each => each.InnerText.Contains("PAGE")));

        AssertValid(agreement);
        Assert.Equal("<w:t>{ PAGE } & \"=1+1\"王芳 دانا ", clause.InnerText);
        Assert.Equal(
            "دانا", clause.Elements<Run>().Single(run => run.RunProperties?.RightToLeftText is not null).InnerText);
        Assert.Empty(main.Document.Descendants<SimpleField>());
        var numbered =
            main.StyleDefinitionsPart.Styles.Elements<Style>().Single(style => style.Descendants<NumberingId>().Any());
        Assert.Equal(
            agreement.Terms.Count,
            main.Document.Descendants<ParagraphStyleId>().Count(style => style.Val == numbered.StyleId));
        Assert.NotEmpty(AgreementSheets.Xlsx(agreement));
    }

    [Fact]
    public void A_value_that_set_a_price_and_was_changed_is_named()
    {
        var terms = Drafting.Of(Stories.WithAReserve().View()).Value.Terms.ToDictionary(term => term.Label, term => term.Text);

        Assert.Equal(
            "Roof loan counts at $10,000, a figure that was not on the first list. Car counts at $12,000, and was first listed at $14,000.",
            terms["Values that were changed"]);
    }

    [Fact]
    public void What_nobody_wanted_is_not_settled_until_a_term_says_what_happens_to_it()
    {
        var table = Sheets.Open([.. Sheets.Contents, new("Dog", Notes: "Weekends by turns", Place: Place.KeptForBoth)], request => request with { FirstPass = true })
            .Tick(Bundle.Of(1, 2), Bundle.Of(1, 2)).Settle();
        Dictionary<string, string> Terms() => Drafting.Of(table.View()).Value.Terms.ToDictionary(term => term.Label, term => term.Text);
        Assert.Contains("Table, Bed, Desk and Rug", Terms()["NOT SETTLED"]);

        table.Agreed(
            First,
            new Move
            {
                Kind = MoveKind.SuggestTerms,
                Terms = new() { Unwanted = Disposal.GiveAway, UnwantedSeenToBy = Second },
            });

        Assert.Equal("What nobody wanted (4 items) is given away. Ben sees to that.", Terms()["What nobody wanted"]);
        Assert.Equal(("Dog: Weekends by turns", false), (Terms()["Kept for both"], Terms().ContainsKey("NOT SETTLED")));
    }

    [Fact]
    public void A_document_counts_items_as_the_screen_does()
    {
        var view = Signed().View();

        Assert.Equal(
            "1 item · $190,000",
            NegotiationApp.Web.Items.ListedWorth.Describe(Words.English, view.Outcome.Bundles.First, view));
        Assert.Equal(
            ("Total, 1 item", 190_000),
            Drafting.Of(view).Value.Sections.Select(side => (side.TotalLabel, side.Total)).First());
    }

    [Fact]
    public void Each_party_gets_their_own_dates_as_a_calendar()
    {
        var table = Signed();
        List<Ical.Net.CalendarComponents.CalendarEvent> Dates(Party party) =>
            [.. Ical.Net.Calendar.Load(Encoding.UTF8.GetString(DutyCalendar.Of(table.View(party), Words.English).Value)).Events];

        // Twelve instalments and five other duties, each in the calendar of who does it and of who receives.
        Assert.Equal((12 + 5, 12 + 5), (Dates(First).Count, Dates(Second).Count));
        Assert.Contains(Dates(Second), date => date.Summary.Contains("Mortgage", StringComparison.Ordinal));
        Assert.Contains(
            Dates(First),
            date => date is { Summary: "Have Ben released from Mortgage.", IsAllDay: true, Start.Month: 6 });
        Assert.Equal(
            RefusalCode.NotSignedYet, DutyCalendar.Of(Stories.WithAReserve().View(First), Words.English).Refusal.Code);
    }

    private static Table Signed(AgreementTerms terms = null) =>
        Sheets.Open(Sheets.Marriage, request => request with { Reserves = true })
            .Agree(WayOut.PaymentForItems).Bid(First, 250_000).Bid(Second, 200_000)
            .Agreed(First, new Move { Kind = MoveKind.SuggestTerms, Terms = terms ?? Sheets.FullTerms })
            .Sign(First)
            .Sign(Second);

    private static string Bare(string text) => Regex.Replace(text, @"\s", "");

    private static WordprocessingDocument Open(AgreementText agreement) =>
        WordprocessingDocument.Open(new MemoryStream(AgreementDocx.Write(agreement)), isEditable: false);

    private static void AssertValid(AgreementText agreement)
    {
        using var word = Open(agreement);
        Assert.Empty(
            new OpenXmlValidator(FileFormatVersions.Microsoft365)
                .Validate(word)
                .Select(fault => $"{fault.Path.XPath}: {fault.Description}"));
    }
}
