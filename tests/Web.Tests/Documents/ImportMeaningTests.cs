using System.Text;
using NegotiationApp.Core.Items;
using NegotiationApp.Documents.Importing;
using NegotiationApp.Documents.Importing.Feedback;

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
    [InlineData("Forks - 12\nMugs - 4", "Forks|12; Mugs|4")]
    public void Either_answer_settles_a_question(string text, string ifAssumedWrongly)
    {
        var asked = Read(text);

        var (confirmed, corrected) = (Read(text, asked.Question.Choices[0].Answer), Read(text, asked.Question.Choices[1].Answer));

        Assert.Contains(asked.Question.Warning, asked.Warnings);
        Assert.Equal((Show(asked), null), (Show(confirmed), confirmed.Question));
        Assert.Equal((ifAssumedWrongly, null), (Show(corrected), corrected.Question));
    }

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
