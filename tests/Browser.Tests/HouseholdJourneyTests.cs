using ClosedXML.Excel;
using UglyToad.PdfPig;

namespace Browser.Tests;

public class HouseholdJourneyTests(Chromium chromium) : Journey(chromium)
{
    // A 2400 by 1200 photo whose metadata says "turn me upright", and where it was taken.
    private const string PhonePhoto = """
        async () => {
            const canvas = Object.assign(document.createElement('canvas'), { width: 2400, height: 1200 });
            Object.assign(canvas.getContext('2d'), { fillStyle: 'peru' }).fillRect(0, 0, 2400, 1200);
            const jpeg = atob(canvas.toDataURL('image/jpeg').split(',')[1]);
            const exif = 'Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0GPS 51.5N';
            return btoa('\xff\xd8\xff\xe1\0' + String.fromCharCode(exif.length + 2) + exif + jpeg.slice(2));
        }
        """;

    [Fact]
    public async Task A_spreadsheet_of_700_items_with_25_contested_ends_in_a_signed_PDF()
    {
        (string Room, int Count)[] rooms = [("Living room", 25), ("Kitchen", 330), ("Garage", 335), ("Attic", 10)];
        string[] things = ["lamp", "box of odds and ends", "chair", "set of jars", "mirror", "basket", "clock"];
        using var book = new XLWorkbook();
        using var file = new MemoryStream();
        book.AddWorksheet()
            .FirstCell()
            .InsertTable(rooms
            .SelectMany(room =>
                Enumerable.Range(1, room.Count)
                    .Select(
                        n =>
                            new { Item = $"{room.Room} {things[n % 7]} {n}", room.Room, Value = 5 + (n * 37 % 200) })));
        book.SaveAs(file);
        var (_, ada, ben) = await SetUpAsync("", async setup =>
        {
            await setup.GetByLabel("Upload a file")
                .SetInputFilesAsync(
                    new FilePayload
                    {
                        Name = "house.xlsx",
                        MimeType = "application/octet-stream",
                        Buffer = file.ToArray(),
                    });
            await setup.ShowsAsync("700 items read");
            await setup.PressAsync("Correct the columns");
            await setup.InspectAsync("import");
        });

        // Ada cares for the kitchen, and Ben for the garage.
        Person[] people =
        [
            new(ada, id => id > 355 ? 1 : 5 + (id * 7 % 23)),
            new(ben, id => id is > 25 and <= 355 ? 1 : 5 + (id * 5 % 19)),
        ];
        await Person.PlayAsync(people[0], people[1], "MarkWanted");
        foreach (var (page, own, wanted) in new[] { (ada, rooms[1], 355), (ben, rooms[2], 360) })
        {
            foreach (var (room, count) in new[] { own, rooms[0] })
            {
                await page.GetByRole(AriaRole.Combobox, new() { Name = "Room" }).SelectOptionAsync(room);
                await page.PressAsync($"Tick all {count}");
            }

            // A button that has scrolled half under the header would count as too small.
            await page.EvaluateAsync("scrollTo(0, 0)");
            await (page == ada ? page.InspectAsync("first-pass") : Task.CompletedTask);
            await page.PressAsync($"Finish, wanting {wanted} of 700");
            await page.PressAsync("Yes: finish");
        }

        await ada.ShowsAsync("The first pass gave 330 items to Ada and 335 to Ben.");
        await ada.ShowsAsync("Only you ticked these, so they are yours for now: Kitchen");
        await Person.PlayAsync(people[0], people[1], "Settled");
        await ada.ShowsAsync("A fair split");
        await Pages.AgreeAndSignAsync(ada, ben);
        await ben.InspectAsync("signed-700");
        var download = await ben.RunAndWaitForDownloadAsync(() => ben.PressAsync("PDF"));

        using var pdf = PdfDocument.Open(await download.PathAsync());
        var text = string.Concat(pdf.GetPages().Select(page => page.Text));
        Assert.All(["Signed by both parties", "Closing hash", "Ada Marsh", "Garage clock 335", "Total, 10 items"], part =>
            Assert.Contains(part, text));
        Assert.DoesNotContain("DRAFT", text);
        if (Environment.GetEnvironmentVariable("SCREENSHOTS") is { } folder)
        {
            await download.SaveAsAsync(Path.Combine(folder, "agreement.pdf"));
        }
    }

    [Fact]
    public async Task The_list_is_edited_live_with_a_photo_and_a_paste_of_a_thousand_lines()
    {
        var (mediator, ada, ben) = await SetUpAsync("Piano - 3200\n4x Chair\n古い時計");
        await ada.PressAsync("Yes, this is right");
        await ada.ShowsAsync("How much do you want each?");

        await ben.OpenTheLinesAsync();
        await ben.PressAsync("Edit Piano");
        var photo = Convert.FromBase64String(await ben.EvaluateAsync<string>(PhonePhoto));
        await ben.GetByLabel("Add a photo")
            .SetInputFilesAsync(new FilePayload { Name = "IMG_1.jpg", MimeType = "image/jpeg", Buffer = photo });
        await Expect(ada.Locator("private-photo img")).ToHaveJSPropertyAsync("naturalHeight", 900);
        await Expect(ada.Locator("private-photo img")).ToHaveJSPropertyAsync("naturalWidth", 450);
        await ben.Locator("private-photo:visible img").ClickAsync();
        await Expect(ben.Locator("dialog img")).ToBeVisibleAsync();
        await ben.Keyboard.PressAsync("Escape");
        await Expect(ben.Locator("dialog")).ToHaveCountAsync(0);
        await ben.GetByLabel("Value of one").FillAsync("2500");
        await ben.InspectAsync("edit-item");
        await ben.PressAsync("Save");
        await ada.ShowsAsync("Ben changed Piano. It was: $3,200, no photo. It is now: $2,500, a photo.");
        await Expect(ada.Button("Yes, this is right")).ToHaveCountAsync(0);
        await ada.InspectAsync("list-changed");

        await mediator.PressAsync("Add items");
        await mediator.GetByLabel("Items to add")
            .FillAsync(
                string.Join(
                    '\n',
                    Enumerable.Range(1, 1000)
                        .Select(n => $"A rather long name for a small thing, number {n} of many")));
        await mediator.PressAsync("Add to the list");
        await ada.ShowsAsync("1003 lines");
        await ada.OpenTheLinesAsync();
        await ada.GetByLabel("Search").FillAsync("number 777");
        await Expect(ada.Locator("[data-detour] li")).ToHaveCountAsync(1);
    }
}
