using NegotiationApp.Wording;

namespace Browser.Tests;

/// <summary>On a host without ICU, such as a small container.</summary>
public sealed class BareHostTests(Chromium chromium) : Journey(chromium)
{
    private Uri address;

    protected override Uri Address => address;

    [Fact]
    public async Task Without_ICU_German_pages_still_read_and_write_amounts_the_German_way()
    {
        var german = Words.For("de");
        using var data = new TempFolder();
        using var server = await ServerProcess.OfAsync(new Child(
            "dotnet",
            [ServerProcess.Dll, .. ServerProcess.Arguments(data.Path)],
            ServerProcess.Listening,
            ("DOTNET_SYSTEM_GLOBALIZATION_INVARIANT", "1")));
        address = server.Address;

        var (_, english, ben) = await SetUpAsync("Piano - 1250.50\nCar - 1200");
        var ada = await OpenAsync(english.Url, await NewDeviceAsync("de-AT"));
        await ada.PressAsync(german.Say("That was me: keep this link"));
        await ada.ShowsAsync("1.250,50");
        await Person.PlayAsync(new(english, 2, 1), new(ben, 1, 2), "Settled");

        await Pages.AgreeAndSignAsync(english, ben);
        await ada.RevealAsync(german.Say("Other files, and the hashes"));
        foreach (var format in new[] { "PDF", "Word", "Excel" })
        {
            Assert.Null(await (await ada.RunAndWaitForDownloadAsync(() => ada.PressAsync(format))).FailureAsync());
        }

        using var http = new HttpClient { BaseAddress = address };
        var list = await http.PostAsync(
            "api/v1/imports", new StringContent("Coche - 9000\nSofá - 300\n\nPréstamos:\nBanco - 2000"));
        Assert.Contains("\"debts\":2000", await list.Content.ReadAsStringAsync());
    }
}
