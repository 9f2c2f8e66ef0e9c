using UglyToad.PdfPig;

namespace Browser.Tests;

public class OptionJourneyTests(Chromium chromium) : Journey(chromium)
{
    private const int CamperVan = 6;

    private const string Separation = """
        Item,Value
        House,420000
        Mortgage on the house,-230000
        Savings,64000
        Pension,120000
        Car,14000
        Camper van,22000
        Piano,2500
        Card debt,-4200
        """;

    [Fact]
    public async Task Private_marks_on_two_phones_lead_to_a_signed_memorandum_with_a_deferred_sale()
    {
        var (mediator, ada, ben) = await ConfirmedAsync();
        await Expect(ada.Locator(".option-card")).ToHaveCountAsync(3);
        await Expect(ada.Option("You keep it")).ToContainTextAsync("You have to raise $63,000");
        await ada.GetByLabel("What could you raise?").PressSequentiallyAsync("40000");
        await Expect(ada.Option("You keep it").GetByText("More than you can raise")).ToBeVisibleAsync();
        await ada.InspectAsync("options");

        await ada.PressAsync("Add an option");
        await ada.GetByLabel("House").SelectOptionAsync(new SelectOptionValue { Label = "Ada stays, and it is sold later" });
        await ada.GetByLabel("Or sooner, if this happens").PressSequentiallyAsync("Our youngest turns 18");
        await ada.GetByLabel("A name for it").FillAsync("Stay for the children");
        await ada.InspectAsync("option-editor");
        await ada.PressAsync("Add to the options");
        await ada.MarkAsync("Stay for the children", "Sell it now");
        await mediator.ShowsAsync("Ada has chosen");
        await ben.MarkAsync("You keep it", "Stay for the children");
        await ben.ShowsAsync("Agreed by both: Stay for the children");

        await Person.PlayAsync(new(ada, id => id == CamperVan ? 10 : 3), new(ben, _ => 5), "Settled");
        await ada.PressAsync("Continue to dates");
        await ada.GetByLabel("What you sign is").SelectOptionAsync("Memorandum");
        await Pages.AgreeAndSignAsync(ada, ben);

        var download = await ben.RunAndWaitForDownloadAsync(() => ben.PressAsync("PDF"));
        using var pdf = PdfDocument.Open(await download.PathAsync());
        var text = string.Join(' ', pdf.GetPages().SelectMany(page => page.GetWords()));
        Assert.All(
            ["Memorandum", "Ada may live in or use House until", "Our youngest turns 18", "both go on owning it"],
            part => Assert.Contains(part, text));
    }

    [Fact]
    public async Task Trading_a_pension_for_the_house_takes_six_taps_at_most()
    {
        var (_, ada, ben) = await ConfirmedAsync();
        await ada.Option("You keep it").WaitForAsync();
        await ada.EvaluateAsync("window.taps = 0; addEventListener('pointerdown', () => window.taps++)");

        await ada.PressAsync("Copy and change: You keep it");
        await ada.GetByLabel("From a pension").CheckAsync();
        await ada.ShowsAsync("Ada gets $60,000 less pension than their share.");
        await ada.PressAsync("Suggest this to Ben");

        await ben.ShowsAsync("Ada's part of Pension $60,000 $0");
        Assert.InRange(await ada.EvaluateAsync<int>("window.taps"), 1, 6);
    }

    private async Task<(IPage Mediator, IPage Ada, IPage Ben)> ConfirmedAsync()
    {
        var (mediator, ada, ben) = await SetUpAsync(Separation);
        foreach (var suggestion in new[] { "It is Ben's pension", "It is money that we share", "It is a debt that we share" })
        {
            await ada.PressAsync(suggestion);
            await Expect(ada.Button(suggestion)).ToHaveCountAsync(0);
        }

        await Pages.BothConfirmAsync(ada, ben);
        return (mediator, ada, ben);
    }
}
