using System.Text;
using NegotiationApp.Core.Items;
using NegotiationApp.Importer;
using NegotiationApp.Importer.Feedback;

using static Web.Tests.Documents.Lists;

namespace Web.Tests.Documents;

public class ImportFormatTests
{
    private static readonly (string, string)[] Strict = StrictParts(
        """
        <row><c t="s"><v>0</v></c><c t="inlineStr"><is><t>Value</t></is></c></row>
        <row r="3"><c r="A3" t="s"><v>1</v></c><c r="B3"><f>45*2</f><v>90</v></c></row>
        """,
        "<si><t>Item</t></si><si><r><t>De</t></r><r><t>sk</t></r><rPh><t>desuku</t></rPh></si>");

    private static readonly (string, string)[] Word = WordParts(
        """
        <p><r><t>Dear Ben, here is what I counted last week.</t></r></p>
        <p><pPr><pStyle val="Heading1"/></pPr><r><t>Den</t></r></p>
        <p><pPr><numPr/></pPr><r><t>Desk</t></r><r><tab/><t>90</t></r><del><r><delText>0</delText></r></del></p>
        <p><pPr><numPr/></pPr><r><rPr><strike/></rPr><t>Kayak - 300</t></r></p>
        <p><r><t>Debts</t></r></p>
        <tbl>
          <tr><tc><p><r><t>Item</t></r></p></tc><tc><p><r><t>Notes</t></r></p></tc><tc><p><r><t>Amount</t></r></p></tc></tr>
          <tr><tc><tcPr><vMerge val="restart"/></tcPr><p><r><t>Dentist</t></r></p></tc><tc/><tc><p><r><t>400</t></r></p></tc></tr>
          <tr><tc><tcPr><vMerge/></tcPr><p/></tc><tc><p><r><t>due in May</t></r></p></tc><tc/></tr>
          <tr><tc><tcPr><gridSpan val="2"/></tcPr><p><r><t>Vet</t></r></p></tc><tc><p><r><t>75</t></r></p></tc></tr>
        </tbl>
        """);

    private static readonly (string, string)[] OpenDocument = OdsParts(
        """
        <table-column/><table-column visibility="collapse"/><table-column number-columns-repeated="16382"/>
        <table-row><table-cell><p>Item</p></table-cell><table-cell><p>Value</p></table-cell><table-cell><p>Price</p></table-cell></table-row>
        <table-row number-rows-repeated="2"><table-cell><p>Oak<s/>chair</p><annotation><p>wobbly</p></annotation></table-cell>
          <table-cell number-columns-repeated="2" value-type="currency" currency="EUR" value="1250"><p>1.250 €</p></table-cell></table-row>
        <table-row><table-cell style-name="out"><p>Kayak</p></table-cell><table-cell number-columns-repeated="16383"/></table-row>
        <table-row number-rows-repeated="1048570"><table-cell number-columns-repeated="16384"/></table-row>
        """,
        """<style name="out"><text-properties text-line-through-style="solid"/></style>""");

    [Fact]
    public void A_strict_workbook_is_read() => Assert.Equal("Desk|90", Show(Read(Zip(Strict))));

    [Fact]
    public void A_word_document_gives_its_lists_and_tables_but_not_its_prose()
    {
        var list = Read(Zip(Word));

        Assert.Equal("Desk|90|1|Den; !Dentist|-400|1|Debts; !Vet|-75|1|Debts", Show(list));
        Assert.Equal("due in May", list.Items[1].Notes);
    }

    [Fact]
    public void An_open_document_spreadsheet_is_read()
    {
        var list = Read(Zip(OpenDocument));
        Assert.Equal(("Oak chair|1250; Oak chair|1250", "EUR"), (Show(list), list.Currency));
    }

    [Fact]
    public void An_old_workbook_is_read_without_its_hidden_column()
    {
        var list = Read(OldWorkbook);
        Assert.Equal(("Desk|90|1|Den; Lamp|10|1|Den", "EUR"), (Show(list), list.Currency));
    }

    [Fact]
    public void Sheets_are_rooms_or_debts_and_a_summary_is_neither()
    {
        var list = Read(Xlsx(book =>
        {
            book.Sheet("At a glance", ["Item", "Value"], ["Den", 90], ["Liabilities", 40], ["Total", 50]);
            book.Sheet("Den", ["Item", "Value"], ["Desk", 90]);
            book.Sheet("Liabilities", ["Item", "Value"], ["Vet", 40]);
            book.Sheet("Old", ["Item", "Value"], ["Desk", 500]).Hide();
        }));

        Assert.Equal("Desk|90|1|Den; !Vet|-40|1|Liabilities", Show(list));
    }

    [Fact]
    public void What_a_workbook_hides_strikes_out_merges_or_formats_is_heeded()
    {
        var list = Read(Xlsx(book =>
        {
            var sheet =
                book.Sheet(
                    "A",
                    ["Item", "Value", "Price"],
                    ["Music"],
                    ["Cello", 1, 900],
                    ["Bow"],
                    ["Kayak", 1, 300],
                    ["Desk", 1, 90]);
            sheet.Column(2).Hide();
            sheet.Range("A2:C2").Merge();
            sheet.Range("C3:C4").Merge();
            sheet.Row(5).Style.Font.Strikethrough = true;
            sheet.Cell("C3").Style.NumberFormat.Format = "#,##0 \"CHF\"";
            sheet.Cell("C6").Style.NumberFormat.Format = "[$€-407]#,##0";
        }));

        Assert.Equal("Cello|900|1|Music; Bow||1|Music; Desk|90|1|Music", Show(list));
        Assert.All(
            ["several currencies", "Hidden columns", "none for “Bow”", "Kayak"],
            said => Assert.Contains(said, Said(list)));
    }

    [Fact]
    public void The_limits_are_exact_and_named()
    {
        static byte[] Rows(int count) => Encoding.UTF8.GetBytes("Item,Value\n" + Times("Spoon,1\n", count));

        Assert.Equal(10_000, Read(Rows(10_000)).Items.Count);
        Assert.Contains("10,000 rows", Refusal(Rows(10_001)));
        Assert.Contains("5 MB", Refusal(new byte[ImportLimits.MostBytes + 1]));
        Assert.Contains("50 MB", Refusal(Zip([("xl/workbook.xml", new string(' ', 51 * 1024 * 1024))])));
    }

    // Each file is broken after the limit, so only a reader that stops at the limit names it.
    [Fact]
    public void Every_format_is_refused_where_it_passes_a_limit()
    {
        var huge = new string('a', 2_000_000);

        Assert.Contains("Line 1 has more than", Refusal(Encoding.UTF8.GetBytes(new string(',', 2_000_000))));
        Assert.All(
            [
                StrictParts($"""<row><c t="inlineStr"><is><t>{huge}"""),
                StrictParts("""<row><c t="s"><v>0</v></c></row>""", $"<si><t>{huge}"),
                StrictParts($"""<row note="{huge}"""),
                WordParts($"<p>{Times("<r><t>word </t></r>", 20_000)}"),
                OdsParts($"<table-row><table-cell><p>{huge}"),
            ],
            parts => Assert.Contains("32,767 characters", Refusal(Zip(parts))));
        Assert.All(
            [
                StrictParts($"{Times("<row><c><v>1</v></c></row>", 11_000)}<"),
                WordParts($"<tbl>{Times("<tr><tc><p><r><t>a</t></r></p></tc></tr>", 11_000)}<"),
                OdsParts(
                    """<table-row number-rows-repeated="1000000"><table-cell><p>a</p></table-cell></table-row><"""),
            ],
            parts => Assert.Contains("10,000 rows", Refusal(Zip(parts))));
        Assert.Contains(
            "10 MB of text",
            Refusal(
                Zip(
                    StrictParts(
                        Times("""<row><c t="s"><v>0</v></c></row>""", 999), $"<si><t>{huge[..30_000]}</t></si>"))));
    }

    [Fact]
    public void Any_bytes_give_items_that_a_session_accepts_or_a_clear_refusal()
    {
        var (texts, packages, old) =
            (Cases.Values.Select(each => each.Text).ToList(), new[] { Strict, Word, OpenDocument }, OldWorkbook);
        var (seeds, read) = (int.Parse(Environment.GetEnvironmentVariable("FUZZ_SEEDS") ?? "5000", null), 0);
        for (var seed = 0; seed < seeds; seed++)
        {
            var random = new Random(seed);
            var package = packages[random.Next(packages.Length)];
            var file = (seed % 10) switch
            {
                0 => Damage(Zip(package), random),
                1 => [.. old.Select((each, at) => at > 8 && random.Next(1500) == 0 ? (byte)random.Next(256) : each)],
                2 or 3 => Zip(package.Select(part => (part.Item1, DamageValues(part.Item2, random)))),
                4 => Damage(Encoding.Unicode.GetBytes(texts[random.Next(texts.Count)]), random),
                _ => Damage(
                    Encoding.UTF8.GetBytes($"{texts[random.Next(texts.Count)]}\n{(seed % 10 == 5 ? texts[random.Next(texts.Count)] : "")}"),
                    random),
            };

            var fault = Record.Exception(() =>
            {
                var result = ListImporter.Read(file);
                read += result.Refused ? 0 : 1;
                Assert.Null(
                    result.Refused
                        ? null
                        : ItemChecks.Admit(result.Value.ToDrafts(1), ItemList.Empty).Refusal?.Message);
                Assert.True(result.Refusal?.Message is null or { Length: > 20 });
            });
            Assert.True(fault is null, $"Seed {seed}: {fault}");
        }

        Assert.InRange(read, seeds / 2, seeds - (seeds / 20));
    }

    private static string Splinter(Random random) => random.GetItems(
        ["\"", "\n", ",", ";", "\t", "(", ")", "-", ".", new string('9', 30), "999999999999", "2147483647", "0", "x", "\0", "€", ":", "😀", " ", "٣", "万", "k", " owe ", "Total", "1e9"], 1)[0];

    private static byte[] Damage(byte[] sound, Random random)
    {
        var file = sound.ToList();
        for (var cuts = random.Next(1, 8); cuts > 0 && file.Count > 0; cuts--)
        {
            var at = random.Next(file.Count);
            file.RemoveRange(at, Math.Min(random.Next(3) * random.Next(8), file.Count - at));
            file.InsertRange(
                at, random.Next(8) == 0 ? [(byte)random.Next(256)] : Encoding.UTF8.GetBytes(Splinter(random)));
        }

        return [.. file];
    }

    // Leaves the XML well formed, mostly, so that the damage reaches the readers.
    private static string DamageValues(string xml, Random random) => System.Text.RegularExpressions.Regex.Replace(
        xml, """(?<==")\w+(?=")|(?<=>)\w+(?=<)""", value =>
            random.Next(8) == 0 ? Splinter(random).Trim('"') : value.Value);

    private static string Times(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static string Refusal(byte[] file) => ListImporter.Read(file).Refusal?.Message;
}
