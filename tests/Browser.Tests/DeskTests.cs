using System.Globalization;

namespace Browser.Tests;

public class DeskTests(Chromium chromium) : Journey(chromium)
{
    [Fact]
    public async Task An_open_desk_turns_overdue_at_the_mediators_own_midnight()
    {
        var (mediator, _, _) = await SetUpAsync("Piano\nCar");
        var due = DateTime.UtcNow.Date.AddDays(2);
        await mediator.PressAsync("Set a due date");
        await mediator.GetByLabel("Due by").FillAsync(due.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture));
        await mediator.PressAsync("Set the date");
        await mediator.PressAsync("Keep it on my desk");
        await mediator.ShowsAsync("Your desk");

        // Early on the next day in UTC, it is still evening in California.
        var california = await NewDeviceAsync(zone: "America/Los_Angeles");
        await california.Clock.InstallAsync(new() { TimeDate = due.AddHours(26) });
        var desk = await OpenAsync(mediator.Url, california);
        await Expect(desk.Locator("local-day input")).ToHaveValueAsync(due.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture));
        await Expect(desk.GetByText("Overdue")).ToBeHiddenAsync();

        await california.Clock.SetSystemTimeAsync(due.AddHours(33));
        await desk.Locator("local-day").EvaluateAsync("day => day.tell()");
        await Expect(desk.GetByText("Overdue")).ToBeVisibleAsync();
    }
}
