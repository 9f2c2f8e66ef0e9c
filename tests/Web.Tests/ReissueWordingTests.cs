using Bunit;
using Microsoft.AspNetCore.Components;
using NegotiationApp.Web.Seats;
using NegotiationApp.Web.Setup;

namespace Web.Tests;

/// <summary>A seat can be reissued in any phase, so what is said of that has to be true in each.</summary>
public class ReissueWordingTests(TestServer server) : IClassFixture<TestServer>
{
    [Fact]
    public async Task The_warning_in_a_signed_case_says_that_the_agreement_stays()
    {
        await using var screens = new Screens(server);
        var page = screens.Open((await SignedAsync()).Mediator);

        await page.PressAsync("Links");
        screens.Overlays.WaitForText("Lost link?");
        await screens.Overlays.PressAsync("Lost link?");
        screens.Overlays.WaitForText("Reissue Ben's seat");
        await screens.Overlays.PressAsync("Reissue Ben's seat");

        screens.Overlays.WaitForText("anything signed stay as they are");
    }

    [Fact]
    public async Task An_invitation_to_a_signed_case_promises_no_say_in_it()
    {
        var reissued = await (await SignedAsync()).Mediator.PostAsync("session/invitations", new { party = 1 });
        await using var screens = new Screens(server);
        screens.Services.GetRequiredService<NavigationManager>().NavigateTo(Links.Invitation((string)reissued.Json["invitation"]));

        var page = screens.Render<InvitationPage>();

        page.WaitForText("Both have signed. The agreement is final.");
        Assert.DoesNotContain("You can suggest other shares", page.Text());
    }

    [Fact]
    public void The_wait_for_a_seats_new_holder_begins_with_the_reissue()
    {
        var table = Sheets.Open(Sheets.Contents).Settle().Sign(First);

        Assert.Null(table.Invite(null, Second));

        Assert.Equal(table.State.At, table.View().Parties.Second.AskedAt);
    }

    private async Task<Session> SignedAsync()
    {
        var session = await Session.StartAsync(server.Address);
        var revision = (int)(await session.PlayAsync())["revision"];
        foreach (var seat in session.Seats)
        {
            await seat.MoveAsync(new Move { Kind = MoveKind.Sign, Name = "Signed Name", Revision = revision });
        }

        return session;
    }
}
