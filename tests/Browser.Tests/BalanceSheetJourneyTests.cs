using System.Text.RegularExpressions;
using ClosedXML.Excel;
using UglyToad.PdfPig;

namespace Browser.Tests;

public class BalanceSheetJourneyTests(Chromium chromium) : Journey(chromium)
{
    [Fact]
    public async Task Someone_who_must_keep_the_house_takes_the_sample_to_a_signed_memorandum_with_instalments()
    {
        var page = await OpenAsync("/sample");
        await page.PressAsync("Try the separation");
        await page.ShowsAsync("$408,300");
        await page.PressAsync("Yes, this is right");
        await page.PressAsync("We both want it");
        await page.ShowsAsync("Would you keep it at $420,000?");
        await page.GetByLabel("Yes", new() { Exact = true }).CheckAsync();
        await page.GetByLabel("Up to how much?").FillAsync("445000");
        foreach (var thing in new[] { "Camper van", "Car" })
        {
            await page.GetByRole(AriaRole.Region, new() { Name = thing, Exact = true })
                .GetByText("Bid that")
                .ClickAsync();
        }

        await page.GetByLabel("I cannot buy this").Last.CheckAsync();
        await page.InspectAsync("item-bids");
        await page.PressAsync("Check my bid");
        await page.ShowsAsync("$32,000 from the shared money, and $93,500 from your own pocket");
        await page.InspectAsync("bid-check");
        await page.PressAsync("Seal my bid");
        await page.InspectAsync("result-with-money");
        await page.PressAsync("See the sums");
        await page.ShowsAsync("Guest owes Robin (computer)");
        await page.InspectAsync("balance-sheet");
        await page.GoBackAsync();
        await page.PressAsync("Continue to dates");
        await page.GetByLabel("Guest pays Robin").SelectOptionAsync("ByInstalments");
        await page.GetByLabel("How many?").SelectOptionAsync("24");
        await page.GetByLabel("Interest, in per cent").FillAsync("3.5%");
        await page.GetByLabel("What you sign is").SelectOptionAsync("Memorandum");
        await page.GetByLabel("Anything else").FillAsync("Robin may keep the camper van on the drive until May.");
        await page.ReloadAsync();
        await Expect(page.GetByLabel("Anything else")).ToHaveValueAsync(new Regex("on the drive"));
        await page.GetByLabel("The first one on").PressSequentiallyAsync($"1105{DateTime.UtcNow.Year + 1}", new() { Delay = 60 });
        await Expect(page.GetByLabel("The first one on")).ToHaveValueAsync($"{DateTime.UtcNow.Year + 1}-11-05");
        await page.GetByLabel("Things are handed over by").FillAsync("2020-01-31");
        await page.SuggestTermsAsync("x");
        await page.ShowsAsync("“x” is not a full name");
        await page.SuggestTermsAsync("Grace Guest");
        await page.ShowsAsync("31 January 2020, is in the past");
        await page.InspectAsync("terms");
        await page.GetByLabel("Things are handed over by").FillAsync($"{DateTime.UtcNow.Year + 1}-12-31");
        await page.PressAsync("Suggest these terms");
        await page.SignAsync("Grace Guest");
        await page.ShowsAsync("Your memorandum is signed");
        await Expect(page.GetByLabel("What happens next"))
            .ToContainTextAsync("Have Robin (computer) released from Mortgage.");
        await page.InspectAsync("duties");
        var calendar = await page.RunAndWaitForDownloadAsync(() => page.PressAsync("Add the dates to my calendar"));
        Assert.Equal(
            24,
            File.ReadLines(await calendar.PathAsync())
                .Count(line => line.StartsWith("SUMMARY:Pay Robin", StringComparison.Ordinal)));
        Assert.Equal(
            "agreement.docx", (await page.RunAndWaitForDownloadAsync(() => page.PressAsync("Word"))).SuggestedFilename);

        var download = await page.RunAndWaitForDownloadAsync(() => page.PressAsync("PDF"));
        using var pdf = PdfDocument.Open(await download.PathAsync());
        var text = string.Concat(pdf.GetPages().Select(each => each.Text));
        Assert.All(["Memorandum", "24 monthly instalments", "on the drive until May", "Balance sheet", "Card debt", "A lender is not bound", "Guest takes over Mortgage"], part =>
            Assert.Contains(part, text));
        if (Environment.GetEnvironmentVariable("SCREENSHOTS") is { } folder)
        {
            await download.SaveAsAsync(Path.Combine(folder, "separation.pdf"));
        }

        await page.RevealAsync("Other files");
        await using var file =
            File.OpenRead(await (await page.RunAndWaitForDownloadAsync(() => page.PressAsync("Excel"))).PathAsync());
        using var book = new XLWorkbook(file);
        var net = book.Worksheet("Balance sheet").LastRowUsed().Cell(2);
        var before = net.GetDouble();
        book.Worksheet("Balance sheet").Cell("B2").Value = book.Worksheet("Balance sheet").Cell("B2").GetDouble() + 100;
        book.RecalculateAllFormulas();
        Assert.Equal(before + 100, net.GetDouble(), 2);
    }

    [Fact]
    public async Task An_unclear_list_gets_one_question_and_its_loan_arrives_tied()
    {
        var (_, ada, _) = await SetUpAsync(
            "Item,Brand,Serial,Qty,Value,Still owed,Owner\nCamper van,Acme,X1,1,22000,9000,Joint\nDining chair,,,6,360,,\nCello,,,1,900,,Ada",
            async page =>
            {
                await page.PressAsync("Check how it reads");
                await page.ShowsAsync("Is “Value” the value of one, or of all on that line?");
                await page.InspectAsync("import-question");
                await page.PressAsync("Of all together");
                await page.ShowsAsync("23,260");
            });

        await ada.ShowsAsync("$14,260");
        await ada.OpenTheLinesAsync();
        await ada.ShowsAsync("Loan on Camper van");
    }

    [Fact]
    public async Task Money_and_debts_are_suggested_from_their_names_and_confirmed_with_a_tap()
    {
        var (_, ada, ben) = await SetUpAsync(
            "Item,Value\nHouse,420000\nMortgage,230000\nSavings,64000\nCar,14000\nVisa,4200",
            async page =>
            {
                await page.PressAsync("Check how it reads");
                await page.ShowsAsync("5 items read");
            });
        await ada.InspectAsync("money-suggestions");

        foreach (var suggestion in new[] { "It is a loan on House", "It is money that we share", "It is a debt that we share" })
        {
            await ada.PressAsync(suggestion);
            await Expect(ada.Button(suggestion)).ToHaveCountAsync(0);
        }

        await ben.ShowsAsync("$263,800");
    }
}
