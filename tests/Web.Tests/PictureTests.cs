using NegotiationApp.Web.Pictures;

namespace Web.Tests;

public class PictureTests(TestServer server) : IClassFixture<TestServer>
{
    [Theory]
    [InlineData("en")]
    [InlineData("de")]
    [InlineData("es")]
    public void Nine_names_in_ten_get_a_fitting_icon_and_at_most_one_in_thirty_a_wrong_one(string language)
    {
        var names = File.ReadLines(Needs.RepoFile("tests/Web.Tests/household-names.txt"))
            .Select(line => line.Split(" | "))
            .Where(row => row[0] == language)
            .Select(row => (Fitting: row[2], Chosen: IconTable.For(row[1])))
            .ToList();

        Assert.Equal(150, names.Count);
        Assert.InRange(names.Count(name => name.Chosen == name.Fitting), 135, 150);
        Assert.InRange(names.Count(name => name.Chosen is not null && name.Chosen != name.Fitting), 0, 5);
    }

    [Theory]
    [InlineData("Piano stool", "Stool")]
    [InlineData("Painting of a horse", "ImageFrame")]
    [InlineData("Set of pans", "PotSteam")]
    [InlineData("Eichenesstisch", "TableFurniture")]
    [InlineData("Mesa auxiliar para el sofá", "TableFurniture")]
    [InlineData("Hering", null)]
    [InlineData("古い時計", null)]
    public void The_icon_is_that_of_the_thing_and_not_of_a_word_beside_it(string name, string? icon) =>
        Assert.Equal(icon, IconTable.For(name));

    [Fact]
    public async Task Every_icon_is_in_one_sheet_that_browsers_may_keep()
    {
        using var http = new HttpClient { BaseAddress = server.Address };
        using var response = await http.GetAsync(IconSheet.Address, TestContext.Current.CancellationToken);
        var sheet = await response.Content.ReadAsStringAsync(TestContext.Current.CancellationToken);

        Assert.True(response.Headers.CacheControl.MaxAge > TimeSpan.FromDays(30));
        Assert.All(IconTable.Icons, icon => Assert.Contains($".i-{icon}{{", sheet));
    }
}
