using System.Text;
using NegotiationApp.Importer;
using NegotiationApp.Importer.Entries;
using NegotiationApp.Importer.Feedback;
using NegotiationApp.Importer.Items;
using NegotiationApp.Importer.Sheets;
using NegotiationApp.Importer.Tables;
using static Web.Tests.Documents.Lists;
using static Web.Tests.Documents.Pdfs;

namespace Web.Tests.Documents;

/// <summary>What is in a file is used or shown as not used, and whatever is wrong can be mended.</summary>
public class ImportAccountingTests
{
    [Fact]
    public void Correcting_one_line_leaves_the_others_their_values() => Assert.Equal(
        "Piano|3200; Blue lamp|10; Mirror|50; Desk|80",
        Show(Read("Piano £3,200\nLamp 10\nMirror 50\nDesk 80", "set:2:name:Blue lamp", "set:2:value:10", "line:2:item")));

    [Fact]
    public void A_sideways_page_is_read_and_a_stamp_across_it_is_shown()
    {
        static string Sideways(int x, string text) => $"BT /F 11 Tf 0 1 -1 0 {x} 100 Tm ({text}) Tj ET\n";
        var list = Read(Pdf(Sideways(100, "Organ - $900") + Sideways(115, "Kayak - $350") + At(300, 400, "COPY 7")));

        Assert.Equal("Organ|900; Kayak|350", Show(list));
        Assert.Contains("COPY 7: It stands outside the list", Said(list));
    }

    [Fact]
    public void Overprinted_letters_count_once_and_a_filled_field_joins_its_row()
    {
        const string Field = "<< /Type /Annot /Subtype /Widget /FT /Tx /Rect [200 674 300 692] /V ($350) >>";
        var bold = At(50, 700, "Barrel organ - $900") + "BT /F 11 Tf 50.3 700 Td (Barrel organ - $900) Tj ET\n";
        Assert.Equal("Barrel organ|900; Kayak|350", Show(Read(Pdf(bold + At(50, 680, "Kayak"), "/Annots [6 0 R]", Field))));
    }

    [Fact]
    public void A_footnotes_mark_is_no_digit_and_its_text_is_shown()
    {
        const string Marked = """<p><r><t>Kayak - $350</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>2</t></r></p>""";
        var list = Read(Zip([.. WordParts(Marked), ("word/footnotes.xml", "<footnotes><p><r><t>Trailer, $200</t></r></p></footnotes>")]));

        Assert.Equal("Kayak|350", Show(list));
        Assert.Contains("Trailer, $200: It stands outside the list", Said(list));
    }

    [Fact]
    public void A_line_of_which_a_reader_lost_a_figure_or_a_word_is_shown()
    {
        string[] lines = ["Kayak, worth $1.2k", "Tent $90 and pegs $15", "Oak desk $40"];
        Entry[] read = [new(1, "Kayak", 1200), new(2, "Tent and pegs", 90), new(3, "desk", 40)];
        var left = Leftovers.In([.. lines.Select((text, at) => new Row(at + 1, [Cell.Of(text)]))], [new Block(read)]);

        Assert.Equal([2, 3], left.Select(entry => entry.Line));
    }

    [Fact]
    public void Another_currency_gets_no_value_until_someone_says_so()
    {
        const string Text = "Flat in Lyon - €120,000\nSofa - £400";
        var pounds = new ImportOptions { Currency = "GBP" };
        var list = ReadWith(Text, pounds);

        Assert.Equal("Flat in Lyon; Sofa|400", Show(list));
        Assert.Contains("€120,000", list.Items[0].Notes);
        Assert.Equal("Flat in Lyon|120000; Sofa|400", Show(ReadWith(Text, pounds with { Answers = [list.Question.Choices[1].Answer] })));
    }

    [Fact]
    public void A_figure_in_a_name_becomes_the_value_with_one_answer()
    {
        const string Text = "Bed $300\nBookcase 75\nDesk $120";
        Assert.Equal("Bed|300; Bookcase|75; Desk|120", Show(Read(Text, Read(Text).Question.Choices[1].Answer)));
    }

    [Fact]
    public void Corrections_stay_with_their_line_when_another_is_typed_above_it()
    {
        var options = new ImportOptions { KeysByWords = true };
        var keys = ReadWith("Dentist - 300\nNest - 900", options).Items.Select(item => item.Key).ToList();
        options = options with
        {
            Answers =
            [
                ImportAnswer.Of(LineMark.Debt, keys[0]),
                ImportAnswer.Of(LineMark.Pension, keys[1]),
                ImportAnswer.Of(LineField.Value, keys[1], "9000.50"),
                ImportAnswer.Of(LineField.Name, keys[1], "Nest: old job"),
            ],
        };
        var list = ReadWith("Lamp - 40\nDentist - 300\nNest - 900", options);

        Assert.Equal("Lamp|40; !Dentist|-300; Nest: old job|9000.5", Show(list));
        Assert.Equal((true, true), (list.ToDrafts(1)[2].Money, list.ToDrafts(1)[2].Pension));
    }

    [Fact]
    public void A_column_that_says_savings_or_pension_is_believed() => Assert.Equal(
        [(true, false), (true, true), (false, false)],
        Read("Item,Type,Value\nHalifax,Savings,900\nAviva,Pension,7000\nTin,Cash box,5").Items.Select(item => (item.Money, item.Pension)));

    private static ImportedList ReadWith(string text, ImportOptions options) => ListImporter.Read(Encoding.UTF8.GetBytes(text), options).Value;
}
