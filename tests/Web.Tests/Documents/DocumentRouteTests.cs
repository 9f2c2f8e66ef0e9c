using System.Text;
using ClosedXML.Excel;
using UglyToad.PdfPig;

namespace Web.Tests.Documents;

public class DocumentRouteTests(TestServer server) : IClassFixture<TestServer>
{
    private static readonly byte[] Location = "Exif\0\0GPS 51.5N"u8.ToArray();

    private static readonly byte[] Photo =
        [0xFF, 0xD8, 0xFF, 0xE1, 0, (byte)(Location.Length + 2), .. Location, 0xFF, 0xC0, 0, 11, 8, 0, 1, 0, 1, 1, 1, 0x11, 0, 0xFF, 0xDA, 0, 2, 7, 0xFF, 0, 7, 0xFF, 0xD9, .. Location];

    private readonly Client anyone = new(server.Address);

    [Fact]
    public async Task An_import_needs_no_token_takes_options_and_has_a_limit()
    {
        var list =
            (await anyone.PostAsync("imports?columns=value,name&decimalComma=true", "1.250;Sofa\n;"u8.ToArray()))
                .Expect(HttpStatusCode.OK);

        Assert.Equal(
            ("Sofa", 1250m, 1), ((string)list["items"][0]["name"], (decimal)list["items"][0]["value"], (int)list["items"][0]["quantity"]));
        (await anyone.PostAsync("imports?columns=colour", "Sofa"u8.ToArray())).Expect(HttpStatusCode.BadRequest);
        (await anyone.PostAsync("imports", new byte[6_000_000])).Expect(HttpStatusCode.RequestEntityTooLarge);
        Assert.Equal(
            9000,
            (await anyone.PostAsync(
                "imports",
                Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat(new string('a', 190) + "\n", 9000))))).Json["items"].AsArray().Count);
    }

    [Fact]
    public async Task A_photo_loses_its_metadata_and_is_seen_only_inside_its_session()
    {
        var (session, stranger) = (await Session.StartAsync(server.Address), await Session.StartAsync(server.Address));
        (await session[First].PostAsync("session/items/1/photo", "<svg/>"u8.ToArray()))
            .Expect(HttpStatusCode.BadRequest);

        var path = $"session/photos/{(await session[First].PostAsync("session/items/1/photo", Photo)).Expect(HttpStatusCode.OK)["items"][0]["photo"]}";

        Assert.Equal(
            [0xFF, 0xD8, .. Photo[(6 + Location.Length)..^Location.Length]],
            (await session[Second].GetAsync(path)).Bytes);
        (await stranger[First].GetAsync(path)).Expect(HttpStatusCode.NotFound);
        (await anyone.GetAsync(path)).Expect(HttpStatusCode.Unauthorized);
    }

    [Fact]
    public async Task The_agreement_is_a_draft_until_both_sign_and_says_the_same_to_everyone()
    {
        var session = await StartAsync(
            new("Ωμέγα clock", 1200, "Hall"),
            new("Łóżko", 300, "Bedroom", 2),
            new("Rug"),
            new("Vase"),
            new("Loan", -50, Place: Place.Apart));
        (await session[First].GetAsync("session/agreement.pdf")).Expect(HttpStatusCode.Conflict);
        var revision = (int)(await session.PlayAsync())["revision"];
        Assert.Contains("DRAFT", await PdfTextAsync(session.Mediator));

        foreach (var seat in session.Seats)
        {
            await seat.MoveAsync(new Move { Kind = MoveKind.Sign, Name = "Signed Name", Revision = revision });
        }

        var text = await PdfTextAsync(session[First]);
        Assert.DoesNotContain("DRAFT", text);
        Assert.All(
            ["Ada receives", "Ωμέγα clock", "2 × Łóżko", "$600", "NOT SETTLED", "Signed Name", "not legal advice", "Not guaranteed"],
            part => Assert.Contains(part, text));
        Assert.Equal(await PdfTextAsync(session.Mediator), text);
    }

    [Fact]
    public async Task Characters_that_the_PDF_cannot_draw_are_flagged_not_lost()
    {
        var session = await StartAsync(new("琴"), new("b"), new("c"), new(new string('W', 200)));
        await session.PlayAsync();

        Assert.Matches(@"(?s)print page shows them all.*\[U\+7434\]", await PdfTextAsync(session[First]));
    }

    [Fact]
    public async Task What_people_typed_is_never_a_formula_or_a_file_name()
    {
        string[] names = ["=1+1", "@SUM(A1)", "'quoted", "a;=2+2"];
        var session = await StartAsync([.. names.Select(name => new ItemDraft(name, Category: "-room"))]);
        await session.PlayAsync();

        var (csv, xlsx) = (await session[First].GetAsync("session/agreement.csv"), await session[First].GetAsync("session/agreement.xlsx"));

        using var book = new XLWorkbook(new MemoryStream(xlsx.Bytes));
        Assert.DoesNotContain(book.Worksheet(1).CellsUsed(), cell => cell.HasFormula);
        Assert.Subset(book.Worksheet(1).CellsUsed().Select(cell => cell.GetString()).ToHashSet(), names.ToHashSet());
        Assert.Contains("\"'-room\",\"'=1+1\"", csv.Text);
        Assert.DoesNotMatch("(^|,)\"?[=@]", csv.Text);
        Assert.Equal("agreement.csv", csv.Message.Content.Headers.ContentDisposition.FileName);
    }

    private static async Task<string> PdfTextAsync(Client client)
    {
        using var pdf = PdfDocument.Open((await client.GetAsync("session/agreement.pdf")).Bytes);
        return string.Concat(pdf.GetPages().Select(page => page.Text));
    }

    private Task<Session> StartAsync(params ItemDraft[] items) =>
        Session.StartAsync(server.Address, change: request => request with { Items = items });
}
