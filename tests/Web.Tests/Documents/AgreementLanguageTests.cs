using System.Text;
using System.Text.RegularExpressions;
using Bunit;
using ClosedXML.Excel;
using NegotiationApp.Documents.Agreements;
using NegotiationApp.Documents.Agreements.Pdf;
using NegotiationApp.Web.Agreement;
using NegotiationApp.Web.Live;
using PdfSharp.Fonts;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Tokens;

namespace Web.Tests.Documents;

public sealed class AgreementLanguageTests(TestServer server) : IClassFixture<TestServer>, IAsyncDisposable
{
    private const string Ali = "علي";
    private const string Dana = "דנה";

    private static readonly Words German = Words.For("de");

    private readonly Screens screens = new(server);

    public ValueTask DisposeAsync() => screens.DisposeAsync();

    [Theory]
    [InlineData("en", "Ada receives|€1,200.50|NOT SETTLED|Ada 66.7%|Page 1 of", @"Signed as “A” on \d+ \w+ \d{4} at \d\d:\d\d UTC")]
    [InlineData("es", "Ada recibe|1.200,50 €|Sin resolver|Ada 66,7 %|Página 1 de", @"Firmó como «A» el \d+ de \w+ de \d{4} a las ")]
    [InlineData("de", "Ada erhält|1.200,50 €|Nicht geregelt|Ada 66,7 %|Seite 1 von", @"Unterschrieben als „A“ am \d+\. \w+ \d{4} um ")]
    public async Task The_PDF_is_worded_and_marked_in_the_language_asked_for(
        string language, string parts, string signature)
    {
        var session = await SettleAsync();
        await session[First].MoveAsync(
            new Move
            {
                Kind = MoveKind.Sign,
                Name = "A",
                Revision = (int)(await session[First].ViewAsync())["revision"],
            });
        var agreement =
            Drafting.Of(await ViewAsync(session) with { Claims = new(2, 1) }, Words.For(language)).Value;

        using var pdf = PdfDocument.Open(AgreementPdf.Write(agreement));

        Assert.True(AgreementPdf.CanShow(agreement));
        Assert.All(parts.Split('|'), part => Assert.Contains(part, TextOf(pdf)));
        Assert.Matches(signature, TextOf(pdf));
        Assert.Equal(language, Entry<StringToken>(pdf, pdf.Structure.Catalog.CatalogDictionary, "Lang").Data);
        Assert.Equal(Words.For(language).Say("Agreement"), pdf.Information.Title);
    }

    [Fact]
    public async Task Spreadsheets_are_worded_but_their_numbers_stay_numbers()
    {
        var agreement = await AgreementAsync(await SettleAsync(), German);

        using var book = new XLWorkbook(new MemoryStream(AgreementSheets.Xlsx(agreement)));

        Assert.Contains(
            "\"Ada erhält\",\"Hall\",\"Clock\",1,1200.5", Encoding.UTF8.GetString(AgreementSheets.Csv(agreement)));
        Assert.Equal(
            ("Ada erhält", 1200.5),
            (book.Worksheet(1).Cell("A2").GetString(), book.Worksheet(1).Cell("E2").GetDouble()));
        Assert.Equal("Sachen", book.Worksheet(2).Cell("A2").GetString());
    }

    [Fact]
    public async Task Every_letter_of_a_long_PDF_is_tagged_or_an_artifact_and_none_is_lost_or_overprinted()
    {
        var agreement = await AgreementAsync(await SettleAsync(), German);
        var lines = Enumerable
            .Range(1, 120)
            .Select(at =>
                new AgreementLine(
                    $"Room {at / 25}", $"Thing {at} {new string('W', at % 50)}", 1, at, at % 7 == 0 ? "A note" : null));
        var tall = string.Join(' ', Enumerable.Range(1, 1200).Select(at => $"word{at}"));

        using var pdf = PdfDocument.Open(AgreementPdf.Write(
            agreement with
            {
                Summary = [.. agreement.Summary, ("Tall", tall)],
                Sections = [new("Long", [.. lines], "Summe", lines.Sum(line => line.Value))],
            }));

        var catalog = pdf.Structure.Catalog.CatalogDictionary;
        Assert.True(Entry<BooleanToken>(pdf, Entry<DictionaryToken>(pdf, catalog, "MarkInfo"), "Marked").Data);
        Assert.True(Entry<BooleanToken>(pdf, Entry<DictionaryToken>(pdf, catalog, "ViewerPreferences"), "DisplayDocTitle").Data);
        var marked =
            pdf.GetPages().SelectMany(page => page.GetMarkedContents()).ToLookup(content => content.IsArtifact);
        Assert.Equal(["H1", "H2", "P", "TD", "TH"], marked[false].Select(content => content.Tag).Distinct().Order());
        Assert.Contains(tall, TextOf(marked[false]));
        Assert.DoesNotMatch(@"Seite \d|Fortsetzung", TextOf(marked[false]));
        Assert.Contains("Long (Fortsetzung)", TextOf(marked[true]));
        Assert.All(pdf.GetPages(), page =>
        {
            Assert.Equal(page.Letters.Count, page.GetMarkedContents().Sum(content => content.Letters.Count));
            Assert.Contains($"Seite {page.Number} von {pdf.NumberOfPages}", TextOf(marked[true]));
            Assert.All(page.Letters.Where(letter => letter.Value != " ").GroupBy(letter => Math.Round(letter.StartBaseLine.Y)), line =>
            {
                var letters = line.OrderBy(letter => letter.StartBaseLine.X).ToList();
                Assert.All(
                    letters.Zip(letters.Skip(1)),
                    pair => Assert.True(pair.First.EndBaseLine.X < pair.Second.StartBaseLine.X + 0.5));
            });
        });
    }

    [Theory]
    [InlineData(Ali)]
    [InlineData(Dana)]
    [InlineData("王芳")]
    [InlineData("さくら")]
    [InlineData("प्रिया")]
    [InlineData("สมชาย")]
    public async Task A_name_that_the_PDF_cannot_draw_leads_to_the_print_page_instead(string name)
    {
        var session = await SettleAsync(name);
        await session[First].MoveAsync(
            new Move
            {
                Kind = MoveKind.Sign,
                Name = "A",
                Revision = (int)(await session[First].ViewAsync())["revision"],
            });
        await session[Second].MoveAsync(
            new Move
            {
                Kind = MoveKind.Sign,
                Name = "B",
                Revision = (int)(await session[Second].ViewAsync())["revision"],
            });

        var downloads = Open<Downloads>(session);

        Assert.Empty(downloads.FindAll("[data-download^='agreement.pdf']"));
        Assert.StartsWith("print#", downloads.Find(".mud-button-filled").GetAttribute("href"));
        Assert.Contains("open the print page and save that as a PDF", downloads.Text());
        using var pdf = PdfDocument.Open((await session[First].GetAsync("session/agreement.pdf")).Bytes);
        Assert.Contains("print page shows them all", TextOf(pdf));
        Assert.DoesNotContain("[U+206", TextOf(pdf));
    }

    [Fact]
    public async Task Downloads_ask_for_the_viewers_language() => Assert.Equal(
        ["agreement.pdf?language=en", "agreement.docx?language=en", "agreement.xlsx?language=en", "agreement.csv?language=en", "record"],
        Open<Downloads>(await SettleAsync("Żaneta Ωμέγα"))
            .FindAll("[data-download]")
            .Select(button => button.GetAttribute("data-download")));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_characters_read_from_the_font_are_those_that_PDFsharp_draws(bool bold)
    {
        var font = PdfFonts.Of(10, bold);

        Assert.DoesNotContain(
            Enumerable.Range(0, 0xFFFF).Where(Rune.IsValid).Select(code => new Rune(code)),
            rune => PdfGlyphs.Printable(rune.ToString()) is var printed
                && (printed == rune.ToString() || printed.StartsWith("[U+", StringComparison.Ordinal))
                && PdfGlyphs.CanDraw(rune.ToString()) != (GlyphHelper.GlyphIndexFromCodePoint(rune.Value, font) != 0));
    }

    [Theory]
    [InlineData("Ada", "王芳", "Ada pays 王芳 $100.")]
    [InlineData("Ada", Dana, $"Ada pays \u2068{Dana}\u2069 $100.")]
    [InlineData(Ali, Dana, $"\u2068{Ali}\u2069 pays \u2068{Dana}\u2069 $100.")]
    [InlineData("Ada", $"\u2069{Dana}", $"Ada pays \u2068{Dana}\u2069 $100.")]
    [InlineData("Ada", $"\u2066{Dana}", $"Ada pays \u2068{Dana}\u2069 $100.")]
    [InlineData("Ada", "\u202EBen", "Ada pays \u2068\u202EBen\u2069 $100.")]
    public void Only_right_to_left_names_are_isolated(string from, string to, string sentence) =>
        Assert.Equal(
            sentence, Words.English[Guarantee.Payment(new Payment(First, 100), new(from, to), new Currency("USD"))]);

    [Fact]
    public void Each_name_of_a_series_is_isolated_once() => Assert.Equal(
        $"Ada added \u2068{Ali}\u2069, \u2068{Dana}\u2069 and 2 rugs.",
        Words.English[EventCode.ItemsAdded.With("Ada", new Series([Ali, Dana, "2 rugs"]))]);

    [Fact]
    public async Task The_print_page_isolates_a_name_and_spreadsheets_leave_the_marks_out()
    {
        var session = await SettleAsync($"={Dana}");
        var agreement = await AgreementAsync(session, Words.English);

        var csv = Encoding.UTF8.GetString(AgreementSheets.Csv(agreement));
        using var book = new XLWorkbook(new MemoryStream(AgreementSheets.Xlsx(agreement)));

        Assert.Equal($"\u2068={Dana}\u2069 receives", Open<PrintedAgreement>(session).FindAll("th h2")[1].InnerHtml);
        Assert.Contains($"\n\"'={Dana} receives\"", csv, StringComparison.Ordinal);
        Assert.DoesNotContain('\u2068', csv);
        Assert.Equal($"={Dana} receives", book.Worksheet(1).Cell("A2").GetText());
    }

    private static string TextOf(PdfDocument pdf) =>
        Regex.Replace(string.Concat(pdf.GetPages().Select(page => page.Text)), @"\s", " ");

    private static string TextOf(IEnumerable<MarkedContentElement> contents) =>
        string.Concat(contents.SelectMany(content => content.Letters).Select(letter => letter.Value));

    private static T Entry<T>(PdfDocument pdf, DictionaryToken dictionary, string key) =>
        (T)(dictionary.Data[key] is IndirectReferenceToken reference ? pdf.Structure.GetObject(reference.Data).Data : dictionary.Data[key]);

    private async Task<Session> SettleAsync(string first = "Ada")
    {
        ItemDraft[] items =
            [new("Clock", 1200.50m, "Hall"), new("Bed", 300, "Bedroom", 2), new("Rug"), new("Vase"), new("Loan", -50, Place: Place.Apart)];
        var session = await Session.StartAsync(server.Address, change: request =>
            request with { Parties = [first, "Ben"], Items = items, Currency = "EUR" });
        await session.PlayAsync();
        return session;
    }

    private async Task<SessionView> ViewAsync(Session session) =>
        (await (await server.Services.GetRequiredService<ISeats>().OpenAsync(session[First].Token)).Value.ViewAsync()).Value;

    private async Task<AgreementText> AgreementAsync(Session session, Words words) =>
        Drafting.Of(await ViewAsync(session), words).Value;

    private IRenderedComponent<T> Open<T>(Session session)
        where T : SessionScreen
    {
        var page =
            screens.Render<SessionHost>(host => host.Add(h => h.Token, session[First].Token).AddChildContent<T>());
        page.WaitForElement(".card");
        return page.FindComponent<T>();
    }
}
