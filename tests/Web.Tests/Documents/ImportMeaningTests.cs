using System.Text;
using NegotiationApp.Core.Items;
using NegotiationApp.Importer;
using NegotiationApp.Importer.Feedback;

using static Web.Tests.Documents.Lists;

namespace Web.Tests.Documents;

public class ImportMeaningTests
{
    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_list_is_read_for_what_it_means(string name)
    {
        var list = Read(Cases[name].Text);

        Assert.True(Cases[name].Right == Show(list), $"Read as {Show(list)}\n{Said(list)}");
        Assert.All(Cases[name].Said, said => Assert.Contains(said, Said(list)));
    }

    [Theory]
    [InlineData("Thing,Amount\nFork,12\nPan,1", "Fork|12; Pan|1")]
    [InlineData("Item,Count,Worth\nPlate,8,40", "Plate|5|8")]
    [InlineData("Item,Value to him,Value to her\nBed,200,400", "Bed|200")]
    [InlineData("Item,Guess\nBed,200", "Bed|200")]
    [InlineData("Item;Value\nBed;1.250", "Bed|1.25")]
    [InlineData("Bed\t2000\nDesk\t1950", "Bed|2000; Desk|1950")]
    [InlineData("Title,Read count\nTides,3", "Tides||3")]
    [InlineData("6 chairs - $300", "chairs|300|6")]
    [InlineData("Boat - 7000\nVisa - 1200", "Boat|7000; !Visa|-1200")]
    [InlineData("Sofa - 500300\nLamp - 40\nRug - 120", "Sofa; Lamp|40; Rug|120")]
    [InlineData("Saw - 45\nDrill - 380\nBench - 425", "Saw|45; Drill|380")]
    [InlineData("Date,Account,Balance\n2026-01-01,Giro,9\n2026-02-01,Giro,8", "Giro|9; Giro|8")]
    [InlineData("Forks - 12\nMugs - 4", "Forks|12; Mugs|4")]
    public void Either_answer_settles_a_question(string text, string ifAssumedWrongly)
    {
        var asked = Read(text);

        var (confirmed, corrected) =
            (Read(text, asked.Question.Choices[0].Answer), Read(text, asked.Question.Choices[1].Answer));

        Assert.Contains(asked.Question.Warning, asked.Warnings);
        Assert.Equal((Show(asked), null), (Show(confirmed), confirmed.Question));
        Assert.Equal((ifAssumedWrongly, null), (Show(corrected), corrected.Question));
    }

    [Theory]
    [InlineData("Item,Value\nHouse,420000\nSofa,100\nRug,200\nBed,300")]
    [InlineData("Haus - 385.000 €\nSofa - 640 €\nBett - 1.200 €")]
    [InlineData("Gegenstand;Anzahl;Wert pro Stück\nStuhl;4;40\nTisch;1;300")]
    [InlineData("Our flat\n\nKitchen:\n- Kettle\n- 4 stools")]
    public void A_clean_list_is_asked_nothing(string text) => Assert.Null(Read(text).Question?.Text);

    [Theory]
    [InlineData("Dentist", LineMark.Debt, "Van|5000; !Dentist|-300; Shed|40; Rake|10")]
    [InlineData("Shed", LineMark.Heading, "Van|5000; Dentist|300; Rake|10|1|Shed")]
    [InlineData("Shed", LineMark.Total, "Van|5000; Dentist|300; Rake|10")]
    [InlineData("Van", LineMark.Nothing, "Dentist|300; Shed|40; Rake|10")]
    [InlineData("Total", LineMark.Item, "Van|5000; Dentist|300; Shed|40; Rake|10; Total|5350")]
    public void Any_line_can_be_marked_as_what_it_is(string name, object mark, string right)
    {
        const string text = "Van $5000, Dentist $300\nShed - 40\nRake - $10\nTotal - 5350";
        var first = Read(text);
        var key = first.Items.FirstOrDefault(item => item.Name == name)?.Key ?? first.Skipped.Single().Key;

        Assert.Equal(
            right, Show(Read(text, ImportAnswer.Of(LineMark.Debt, key), ImportAnswer.Of((LineMark)mark, key))));
    }

    [Fact]
    public void A_lien_is_not_taken_off_a_column_that_is_net_of_it() => Assert.Equal(
        "Barn|30000; Loom|900",
        Show(
            Read(
                "Item,Gross value,Lien,Inventory value\nBarn,50000,20000,30000\nLoom,900,,900",
                "value:Inventory value")));

    [Fact]
    public void Unread_columns_share_one_line_and_the_totals_stand_beside_the_files_own()
    {
        var list = Read("Item,Brand,Serial,Colour,Value\nVan,Acme,X1,red,900\nCard,,,,-200\nTotal,,,,700");

        Assert.Contains("“Brand”, “Serial” and “Colour”", Assert.Single(list.Warnings));
        Assert.Equal((900, 200, 700), (list.Assets, list.Debts, list.StatedTotal));
    }

    [Fact]
    public void A_loan_goes_with_its_thing_in_a_session_and_money_is_only_hinted_at()
    {
        var list = Read("Item,Value,Owed\nSavings,500,\nVan,8000,9000");
        var before = ItemList.Empty.Add(ItemChecks.Admit([new("Desk")], ItemList.Empty).Value);

        var items = ItemChecks.Admit(list.ToDrafts(before.NextId), before).Value;

        Assert.Equal([true, false, false], list.Items.Select(item => item.LooksLikeMoney));
        Assert.Equal((false, items[1].Id), (items[0].Money, items[2].PartOf));
    }

    [Theory]
    [InlineData(1255, "פריט,שווי\nשולחן,400\nמקרר,900", "שולחן|400; מקרר|900")]
    [InlineData(1256, "الصنف,القيمة\nطاولة,400\nثلاجة,900", "طاولة|400; ثلاجة|900")]
    [InlineData(1251, "Предмет,Цена\nСтол,400\nХолодильник,900", "Стол|400; Холодильник|900")]
    public void An_old_code_page_is_guessed_and_can_be_chosen(int page, string text, string right)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var file = Encoding.GetEncoding(page).GetBytes(text);

        Assert.Equal(right, Show(Read(file)));
        Assert.Equal(right, Show(ListImporter.Read(file, new ImportOptions { CodePage = page }).Value));
    }
}
