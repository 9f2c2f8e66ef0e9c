using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace Browser.Tests;

/// <summary>Ada uses Firefox or WebKit, and Ben sees in Chromium what she typed.</summary>
public class OtherBrowserTests(Chromium chromium) : Journey(chromium)
{
    [Theory]
    [InlineData(nameof(Firefox))]
    [InlineData(nameof(WebKit))]
    public async Task A_party_takes_a_seat_types_an_amount_and_a_date_and_signs(string engine)
    {
        await using var ada = engine is nameof(Firefox) ? await Firefox.StartAsync() : await WebKit.StartAsync();
        var (invitations, year) = (await InvitationsAsync(), DateTime.UtcNow.Year + 2);
        var ben = await OpenAsync($"/join#{invitations[1]}");
        await ben.PressAsync("I am Ben");
        await ada.GoAsync(new Uri(Address, $"join#{invitations[0]}"));
        await ada.PressAsync("I am Ada");

        await ada.PressAsync("See or edit all");
        await ada.PressAsync("Edit Savings");
        await ada.TypeAsync("Amount", "12,050.75");
        await ada.PressAsync("Save");
        await ben.ShowsAsync("$12,050.75");
        await ada.PressAsync("Back");
        await ada.PressAsync("Yes, this is right");
        await ada.ShowsAsync("Waiting for Ben");
        await ben.ConfirmTheListAsync();

        await ada.PressAsync("Continue to");
        await ada.TypeAsync("Ada's full name", "Ada Marsh");
        await ada.TypeAsync("Ben's full name", "Ben Marsh");
        await ada.TypeAsync("Things are handed over by", $"03/03/{year}");
        await ada.PressAsync("Suggest these terms");
        await ben.PressAsync("Continue to the terms");
        await ben.ShowsAsync($"By 3 March {year}");
        await ben.PressAsync("Agree to this");

        await ada.PressAsync("I have listed all", "input");
        await ada.TypeAsync("Type your full name to sign", "Ada Marsh");
        await ada.PressAsync("Sign this split");
        await ben.ShowsAsync("signed as “Ada Marsh”");
    }

    private async Task<string[]> InvitationsAsync()
    {
        using var http = new HttpClient { BaseAddress = Address };
        object[] items = [new { name = "Savings", value = 900, money = true }, new { name = "Lamp", value = 40, awardedTo = 1 }];
        string[] parties = ["Ada", "Ben"];
        using var created = await http.PostAsJsonAsync("api/v1/sessions", new { parties, items });
        return [.. JsonNode.Parse(await created.Content.ReadAsStringAsync())["invitations"].AsArray().Select(each => (string)each)];
    }
}
