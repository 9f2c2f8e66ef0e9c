using System.Text.Json;
using static Web.Tests.Documents.Lists;

namespace Web.Tests.Documents;

/// <summary>Word and Excel files are read as they show, by their specifications.</summary>
public class ImportOfficeTests
{
    private const string Header =
        """<row><c t="inlineStr"><is><t>Item</t></is></c><c t="inlineStr"><is><t>Value</t></is></c></row>""";

    [Theory]
    [InlineData("""<p><r><rPr><vanish/></rPr><t>Secret - 900</t></r></p>""")]
    [InlineData("""<p><r><rPr><rStyle val="Child"/></rPr><t>Secret - 900</t></r></p>""")]
    [InlineData("""<p><pPr><pStyle val="Quiet"/></pPr><r><t>Secret - 900</t></r></p>""")]
    [InlineData("""<sdt><sdtPr><showingPlcHdr/></sdtPr><sdtContent><p><r><t>Secret - 900</t></r></p></sdtContent></sdt>""")]
    [InlineData("""<tbl><tr><trPr><hidden/></trPr><tc><p><r><t>Secret</t></r></p></tc></tr></tbl>""")]
    [InlineData("""<p><r><rPr><vanish/></rPr><pict><txbxContent><p><r><t>Secret</t></r></p></txbxContent></pict></r></p>""")]
    public void Hidden_text_is_in_no_part_of_the_reading(string hidden)
    {
        var list = Read(Word($"<p><r><t>Desk - 90</t></r></p>{hidden}<p><r><t>Lamp - 40</t></r></p>"));

        Assert.Equal("Desk|90; Lamp|40", Show(list));
        Assert.DoesNotContain("Secret", JsonSerializer.Serialize(list));
    }

    [Theory]
    [InlineData("""<p><r><t>Desk - </t></r><r><rPr><strike/></rPr><t>500</t></r><r><t> 90</t></r></p>""")]
    [InlineData("""<p><r><rPr><rPrChange><rPr><strike/></rPr></rPrChange></rPr><t>Desk - 90</t></r></p>""")]
    [InlineData("""<p><pPr><pStyle val="Normal1"/><rPr><vanish/></rPr></pPr><r><t>Desk - 90</t></r></p>""")]
    [InlineData("""<p><pPr><pStyle val="Quiet"/></pPr><r><rPr><vanish val="0"/></rPr><t>Desk - 90</t></r></p>""")]
    public void What_shows_in_word_is_read(string body) => Assert.Equal("Desk|90", Show(Read(Word(body))));

    [Fact]
    public void A_heading_is_known_by_its_style_and_not_by_its_id() => Assert.Equal(
        "Desk|90|1|Snug; Lamp|40|1|Snug",
        Show(Read(Word("""<p><pPr><pStyle val="a7"/></pPr><r><t>Snug</t></r></p><p><r><t>Desk - 90</t><br/><t>Lamp - 40</t></r></p>"""))));

    [Theory]
    [InlineData("<t>Desk</t>", "<r><rPr><strike/></rPr><t>500</t></r><r><t> 300</t></r>", "Desk|300")]
    [InlineData("<t>Desk\nLamp</t>", "<t>500\n300</t>", "Desk|500; Lamp|300")]
    [InlineData("<t>Desk</t>", "<t>500\n300</t>", "Desk")]
    [InlineData("<t>Desk</t>", "<r><rPr><strike/></rPr><t>500</t></r>", "Desk")]
    public void Two_figures_in_a_cell_are_never_one(string name, string value, string right) => Assert.Equal(
        right,
        Show(Read(Zip(StrictParts($"""{Header}<row><c t="inlineStr"><is>{name}</is></c><c t="inlineStr"><is>{value}</is></c></row>""")))));

    [Fact]
    public void A_workbook_may_count_its_days_from_1904()
    {
        var file = Xlsx(book =>
        {
            book.Use1904DateSystem = true;
            book.Sheet("A", ["Item", "Value", "Notes"], ["Desk", 90, 366]).Cell("C2").Style.NumberFormat.NumberFormatId = 14;
        });

        Assert.Equal("1905-01-01", Read(file).Items[0].Notes);
    }

    // Its main part is not where Word puts it.
    private static byte[] Word(string body) => Zip(
    [
        ("_rels/.rels", """<Relationships><Relationship Id="a" Type="x/officeDocument" Target="/text/main.xml"/></Relationships>"""),
        ("text/_rels/main.xml.rels", """<Relationships><Relationship Id="a" Type="x/styles" Target="../looks.xml"/></Relationships>"""),
        ("text/main.xml", $"<document><body>{body}</body></document>"),
        ("looks.xml", """
            <styles>
              <style styleId="Quiet"><rPr><vanish/></rPr></style>
              <style styleId="Child"><basedOn val="Quiet"/></style>
              <style styleId="a7"><name val="heading 2"/></style>
            </styles>
            """),
    ]);
}
