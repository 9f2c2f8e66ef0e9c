using System.Globalization;
using System.Text;
using ClosedXML.Excel;
using NegotiationApp.Importer;
using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Items;

namespace Web.Tests.Documents;

public class ImportTests
{
    private const string Clean = "Café table|1250.5|1|Kitchen; Stool, tall|45|4|Kitchen; 1972 radio||1|Study";
    private const string Csv =
        "Item,Room,Value,Quantity\nCafé table,Kitchen,1250.50,1\n\"Stool, tall\",Kitchen,45,4\n1972 radio,Study,,1\n";

    public ImportTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    [Theory]
    [InlineData(Csv)]
    [InlineData("sep=;\nQTY;VALUE (EUR);ITEM NAME;ROOM\r1;1 250,50 €;Café table;Kitchen\r4;45,-;Stool, tall;Kitchen\r;n/a;1972 radio;Study")]
    [InlineData("Our flat\nDate:;3.5.2026\n;;\nNr.;Bezeichnung;Anzahl;Wert;Zimmer\n1;Café table;1;1.250,50;Kitchen\n\n2;Stool, tall;4 Stk.;45;Kitchen\n3;1972 radio;1;;Study\n;Gesamt;;1.430,50;")]
    [InlineData("Désignation\tPièce\tQuantité\tPrix unitaire\tPrix total\nCafé table\tKitchen\t1\tCHF 1'250.50\t1250.50\nStool, tall\tKitchen\t4\t45\t180\n1972 radio\tStudy\t1\t-\t")]
    [InlineData("Café table\tKitchen\t1250.50\t1\nStool, tall\tKitchen\t45\t4\n1972 radio\tStudy\t\t1")]
    [InlineData("Esine;Huone;Arvo;Määrä\nCafé table;Kitchen;1250,50;1\nStool, tall;Kitchen;45;4\n1972 radio;Study;;1")]
    [InlineData("| Item | Value | Qty |\n|---|---|---|\n| Kitchen | | |\n| Café table | $1,250.50 | 1 |\n| Stool, tall | $45 | 4 |\n| Total for the kitchen | $1,430.50 | |\n| Study: | | |\n| 1972 radio | | |")]
    [InlineData("Kitchen:\n- Café table - $1,250.50\n- 4x Stool, tall ($45 each)\n\nStudy:\n- 1972 radio")]
    [InlineData("Our list\n\n# Kitchen\n☐ Café table: 1.250,50 €\n☑ Stool, tall x4 45€\n## Study\n- [ ] 1972 radio\nTotal: 1.430,50 €")]
    [InlineData("Kitchen\nCafé table     1250.50\n4 × Stool, tall, 45\n\nStudy\n1972 radio")]
    [InlineData("Kitchen\n\t1. Café table – 1250.50\n\t2) Stool, tall (x4) = 45\n\nStudy\n\t•\t1972 radio")]
    public void A_list_reads_the_same_however_it_is_written(string text) => Assert.Equal(Clean, Show(Read(text)));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void And_however_it_is_encoded(string name, bool mark)
    {
        var encoding = Encoding.GetEncoding(name);
        Assert.Equal(
            Clean,
            Show(ListImporter.Read([.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Csv.ReplaceLineEndings("\r\n"))]).Value));
    }

    [Fact]
    public void A_workbook_with_a_title_merged_rooms_and_another_sheet_reads_the_same()
    {
        var list = ListImporter.Read(Workbook()).Value;

        Assert.Equal(Clean, Show(list));
        Assert.Contains(list.Warnings, warning => warning.Contains("2 sheets", StringComparison.Ordinal));
        Assert.Contains(list.Warnings, warning => warning.Contains("Cell D7", StringComparison.Ordinal));
        Assert.Equal(
            [(1, "A title above the list"), (7, "A total")], list.Skipped.Select(line => (line.Line, line.Reason)));
    }

    [Theory]
    [InlineData("Sofa, grey\nTable, oak", "Sofa, grey||1|; Table, oak||1|")]
    [InlineData("Sofa $1,200\nPiano $3,200", "Sofa|1200|1|; Piano|3200|1|")]
    [InlineData("Sofa,1200\nPiano,3200", "Sofa|1200|1|; Piano|3200|1|")]
    [InlineData("Golf, 2019\nPlayStation 5\nBMW X5\n2x4 timber\nChair (2)", "Golf, 2019||1|; PlayStation 5||1|; BMW X5||1|; 2x4 timber||1|; Chair (2)||1|")]
    [InlineData("Item 1\nItem 2", "Item 1||1|; Item 2||1|")]
    [InlineData("House\nGarage\nCar", "House||1|; Garage||1|; Car||1|")]
    [InlineData("Room divider\nTotal Gym - 300", "Room divider||1|; Total Gym|300|1|")]
    [InlineData("Item\tValue\n55\" television\t400\n\"Big sofa\t300\nLamp\t20", "55\" television|400|1|; \"Big sofa|300|1|; Lamp|20|1|")]
    [InlineData("Item,Value\nLoan,\"($1,500)\"\nBike,1.2k\nPen,１２", "Loan|-1500|1|; Bike|1200|1|; Pen|12|1|")]
    public void Names_that_look_like_something_else_are_kept(string text, string expected) =>
        Assert.Equal(expected, Show(Read(text)));

    [Theory]
    [InlineData("Item;Value\nSofa;1.250", "thousands or decimals")]
    [InlineData("Item,Value\nSofa,100-200", "read as its middle")]
    [InlineData("Item,Value\nSofa,ask Ben", "“ask Ben” was not understood")]
    [InlineData("Item,Value,Bought from\nSofa,100,Aunt May", "“Bought from” was not read")]
    [InlineData("Item,Value\nSofa,$100\nRug,€50", "several currencies")]
    [InlineData("Item,Value\nSofa,100\nRug, blue,50", "more columns than the header")]
    [InlineData("Item,Value\nSofa,100\n,50", "no name")]
    [InlineData("2x lamp - $30", "that of one, not of all together, on line 1")]
    [InlineData("Mortgage ($90,000)", "minus sign")]
    public void What_is_ambiguous_or_left_out_is_said(string text, string said)
    {
        var list = Read(text);
        Assert.Contains(said, string.Join(' ', list.Warnings.Concat(list.Skipped.Select(line => line.Reason))));
    }

    [Fact]
    public void The_persons_choices_override_the_guesses()
    {
        var options =
            new ImportOptions
            {
                Columns = [Role.Category, Role.Name, Role.Value],
                DecimalComma = false,
                CodePage = 1250,
                Header = false,
            };

        var list = ListImporter.Read(Encoding.GetEncoding(1250).GetBytes("Salon;Stół;1.250"), options).Value;

        Assert.Equal(("Stół|1.25|1|Salon", 0), (Show(list), list.Warnings.Count));
    }

    [Theory]
    [InlineData("separation", 12)]
    [InlineData("estate", 11)]
    [InlineData("business", 10)]
    public void The_samples_read_whole_and_alike_in_each_language(string sample, int items)
    {
        ImportedList In(string folder) =>
            ListImporter.Read(File.ReadAllBytes(Needs.RepoFile($"wwwroot/samples/{folder}{sample}.csv"))).Value;
        static object Figures(ImportedItem item) => (item.Value, item.Quantity, item.LoanOn);

        Assert.Equal(items, In("").Items.Count);
        Assert.All(
            ["de/", "es/"], language => Assert.Equal(In("").Items.Select(Figures), In(language).Items.Select(Figures)));
    }

    private static ImportedList Read(string text)
    {
        var result = ListImporter.Read(Encoding.UTF8.GetBytes(text));
        Assert.Null(result.Refusal);
        return result.Value;
    }

    private static string Show(ImportedList list) =>
        string.Join(
            "; ",
            list.Items.Select(item =>
                string.Create(
                    CultureInfo.InvariantCulture, $"{item.Name}|{item.Value:0.###}|{item.Quantity}|{item.Category}")));

    private static byte[] Workbook()
    {
        using var book = new XLWorkbook();
        book.AddWorksheet("Read me").Cell("A1").Value = "Made in spring";
        var sheet = book.AddWorksheet("Flat");
        sheet.Cell("B1").Value = "Everything we own";
        sheet.Cell("B3")
            .InsertData(new object[][]
            {
                ["Room", "Item", "Value", "Qty"],
                ["Kitchen", "Café table", 1250.5, 1],
                [null, "Stool, tall", "45", 4],
                ["Study", "1972 radio"],
                [null, "TOTAL"],
            });
        sheet.Range("B4:B5").Merge();
        sheet.Cell("D7").FormulaA1 = "SUM(D4:D6)";
        using var file = new MemoryStream();
        book.SaveAs(file);
        return file.ToArray();
    }
}
