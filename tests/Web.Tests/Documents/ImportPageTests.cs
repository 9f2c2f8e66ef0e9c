using System.Text;
using System.Text.Json;
using NegotiationApp.Importer;
using static Web.Tests.Documents.Lists;
using static Web.Tests.Documents.Pdfs;

namespace Web.Tests.Documents;

/// <summary>PDFs, and the web pages and XML that programs export under the name .xls.</summary>
public class ImportPageTests
{
    private const string Page = """
        <html><head><title>Secret</title><style>.x { display: none }</style><script>if (a<b) "<td>Secret"</script></head>
        <table><tr><th>Room<th>Item<th>Value
        <tr><td rowspan=2>Den<td>Pots &amp; pans <span class=x>Secret</span><td><s>500</s> 90
        <tr><td>Lamp<td>40
        <tr hidden><td>Den<td>Secret<td>1
        </table>
        """;

    private const string Workbook = """
        <?xml version="1.0" encoding="UTF-16"?>
        <Workbook xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet ss:Name="A"><Table>
        <Column ss:Index="4" ss:Hidden="1"/>
        <Row><Cell><Data>Room</Data></Cell><Cell><Data>Item</Data></Cell><Cell><Data>Value</Data></Cell><Cell><Data>Secret</Data></Cell></Row>
        <Row><Cell ss:MergeDown="1"><Data>Den</Data></Cell><Cell><Data>Pots &amp; pans</Data><Comment><Data>Secret</Data></Comment></Cell>
          <Cell><Data ss:Type="Number">90</Data></Cell></Row>
        <Row><Cell ss:Index="2"><Data>Lamp</Data></Cell><Cell><Data ss:Type="Number">40</Data></Cell></Row>
        </Table></Worksheet></Workbook>
        """;

    private static readonly string Table =
        At(50, 700, "Item") + At(400, 700, "Value")
        + At(400, 686, "$90") + At(50, 686, "Walnut desk with a leather top and")
        + At(50, 672, "brass handles")
        + At(50, 658, "Lamp") + At(400, 658, "$40")
        + $"3 Tr {At(50, 644, "Secret")} 0 Tr "
        + At(250, 40, "Page 1 of 1");

    public static TheoryData<string> Exports => [Page, Workbook];

    [Theory]
    [MemberData(nameof(Exports))]
    public void An_export_is_read_without_what_it_hides(string text)
    {
        var list = Read(text);

        Assert.Equal("Pots & pans|90|1|Den; Lamp|40|1|Den", Show(list));
        Assert.DoesNotContain("Secret", JsonSerializer.Serialize(list));
    }

    [Fact]
    public void A_pdf_is_read_by_where_its_words_stand() =>
        Assert.Equal("Walnut desk with a leather top and brass handles|90; Lamp|40", Show(Read(Pdf(Table))));

    [Fact]
    public void A_scan_is_refused_with_advice() => Assert.Contains("is a scan", Refusal(Pdf("0 0 100 100 re f")));

    [Fact]
    public void What_unpacks_or_nests_without_end_is_refused()
    {
        Assert.Contains("too much drawn", Refusal(Pdf(At(50, 700, new string('a', 5_000_000)))));
        Assert.Contains("damaged", Refusal(Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat("<div>", 100_000)))));
        Assert.Contains(
            "damaged",
            Refusal(
                Encoding.UTF8.GetBytes(
                    $"<table {string.Join(' ', Enumerable.Range(0, 100_000).Select(n => $"a{n}"))}>")));
        Assert.Contains(
            "10,000 rows",
            Refusal(Encoding.UTF8.GetBytes($"<table>{string.Concat(Enumerable.Repeat("<tr><td>a", 11_000))}")));
    }

    [Fact]
    public void A_damaged_file_gives_items_or_a_refusal()
    {
        byte[][] sound = [Pdf(Table), Encoding.UTF8.GetBytes(Page), Encoding.UTF8.GetBytes(Workbook)];
        var read = Enumerable.Range(0, 900).Count(seed =>
        {
            var random = new Random(seed);
            var file = sound[seed % 3]
                .Select((each, at) => at > 8 && random.Next(300) == 0 ? (byte)random.Next(32, 127) : each);
            return !ListImporter.Read([.. file]).Refused;
        });

        Assert.InRange(read, 200, 850);
    }

    private static string Refusal(byte[] file) => ListImporter.Read(file).Refusal?.Message;
}
