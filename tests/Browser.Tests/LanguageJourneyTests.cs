using NegotiationApp.Wording;

namespace Browser.Tests;

public class LanguageJourneyTests(Chromium chromium) : Journey(chromium)
{
    private static readonly Words German = Words.For("de");
    private static readonly Words Spanish = Words.For("es");

    [Fact]
    public async Task Two_parties_use_different_languages_and_the_longest_fits_a_phone()
    {
        var (_, english, ben) =
            await SetUpAsync(string.Join('\n', Enumerable.Range(1, 8).Select(n => $"Thing {n} - {n * 1100}")));
        var ada = await OpenAsync(english.Url, await NewDeviceAsync("de-AT"));
        await ada.PressAsync(German.Say("That was me: keep this link"));
        await ada.InspectAsync("de-list");
        await ben.PressAsync("Menu");
        await ben.Locator("main").GetByLabel("Language").SelectOptionAsync("es");
        await ben.PressAsync(Spanish.Say("Yes, this is right"));
        await ada.PressAsync(German.Say("Yes, this is right"));

        await ben.ShowsAsync(Spanish.Say("How much do you want each?"));
        await ada.ShowsAsync(German.Say("How much do you want each?"));
        await ada.InspectAsync("de-rating");
        await ben.PressAsync(Spanish.Say("Menu"));
        await ben.Locator("main").GetByLabel(Spanish.Say("Language")).SelectOptionAsync("en");
        await ben.ShowsAsync("How much do you want each?");
        await Person.PlayAsync(new(english, id => 1 + (id * 7 % 23)), new(ben, id => 1 + (id * 5 % 19)), "Compare");
        await Expect(ada.Locator("[data-screen=Compare]")).ToBeVisibleAsync();
        await ada.InspectAsync("de-question");
        await Person.PlayAsync(new(english, id => 1 + (id * 7 % 23)), new(ben, id => 1 + (id * 5 % 19)), "Settled");
        await Expect(ada.Locator("[data-screen=Settled]")).ToBeVisibleAsync();
        await ada.InspectAsync("de-outcome");
        await ada.GotoAsync("/");
        await ada.InspectAsync("de-home");
    }
}
