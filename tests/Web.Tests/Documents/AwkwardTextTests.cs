using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;
using NegotiationApp.Documents.Agreements;
using NegotiationApp.Documents.Agreements.Word;

namespace Web.Tests.Documents;

/// <summary>Texts that are lawful, and that a file format cannot take as they are.</summary>
public class AwkwardTextTests
{
    private static readonly ItemDraft Car = new("Car", 2000) { AwardedTo = First };

    [Fact]
    public void A_term_that_is_too_long_for_a_cell_runs_on_in_the_next_and_loses_nothing()
    {
        var boxes = Enumerable.Range(0, 1400).Select(at => new ItemDraft($"Box of books 📚 number {at}", 10, Place: Place.Sell));
        var agreement = Drafting.Of(Sheets.Open([Car, .. boxes]).View()).Value;
        var longest = agreement.Terms.MaxBy(term => term.Text.Length).Text;

        using var book = new XLWorkbook(new MemoryStream(AgreementSheets.Xlsx(agreement)));

        Assert.True(longest.Length > 32_767);
        Assert.Contains(longest, string.Concat(book.Worksheet(1).Column(6).CellsUsed().Select(cell => cell.GetString())));
    }

    [Theory]
    [InlineData('\u202E')]
    [InlineData('\u202B')]
    [InlineData('\u200F')]
    [InlineData('\u061C')]
    [InlineData('\u2067')]
    public void A_direction_mark_in_a_name_reaches_neither_Word_nor_a_spreadsheet(char mark)
    {
        var agreement = Drafting.Of(Sheets.Open([Car, new($"Savings{mark}", 184_000) { Money = true }]).View()).Value;

        string[] files =
        [
            Unzipped(AgreementDocx.Write(agreement)),
            Unzipped(AgreementSheets.Xlsx(agreement)),
            Encoding.UTF8.GetString(AgreementSheets.Csv(agreement)),
        ];

        Assert.All(files, file => Assert.Equal((true, false), (file.Contains("Savings"), file.Contains(mark))));
    }

    [Fact]
    public void A_calendar_keeps_every_letter_wherever_a_line_is_folded() => Assert.All(Enumerable.Range(0, 48), padding =>
    {
        var name = $"Ben {new string('ñ', padding)} 🙂🙂🙂";
        var view = Sheets.Open([Car], request => request with { Parties = ["Ada", name] })
            .Agreed(First, new() { Kind = MoveKind.SuggestTerms, Terms = new() { PayBy = new(2060, 1, 1) } })
            .Sign(First)
            .Sign(Second)
            .View(First);

        var file = Encoding.UTF8.GetString(DutyCalendar.Of(view, Words.English).Value);

        Assert.Contains(name, Ical.Net.Calendar.Load(file).Events.Single().Summary);
        Assert.All(file.Split("\r\n"), line => Assert.InRange(Encoding.UTF8.GetByteCount(line), 0, 75));
    });

    private static string Unzipped(byte[] file)
    {
        using var zip = new ZipArchive(new MemoryStream(file));
        return string.Concat(zip.Entries.Select(entry => new StreamReader(entry.Open()).ReadToEnd()));
    }
}
